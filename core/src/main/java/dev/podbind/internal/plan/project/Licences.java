package dev.podbind.internal.plan.project;

import dev.podbind.internal.document.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Words the line of rights. */
final class Licences {
    /** The names of the CPAN's metadata, without their underscores, for which SPDX has another. */
    private static final Map<String, String> SPDX = Map.ofEntries(
            Map.entry("artistic", "Artistic-1.0"),
            Map.entry("artistic1", "Artistic-1.0"),
            Map.entry("artistic10", "Artistic-1.0"),
            Map.entry("artistic2", "Artistic-2.0"),
            Map.entry("artistic20", "Artistic-2.0"),
            Map.entry("apache20", "Apache-2.0"),
            Map.entry("gpl2", "GPL-2.0"),
            Map.entry("gpl3", "GPL-3.0"),
            Map.entry("lgpl21", "LGPL-2.1"),
            Map.entry("lgpl30", "LGPL-3.0"),
            Map.entry("agpl3", "AGPL-3.0"),
            Map.entry("mit", "MIT"),
            Map.entry("bsd", "BSD-3-Clause"),
            Map.entry("freebsd", "BSD-2-Clause"),
            Map.entry("perl", "the same terms as Perl"),
            Map.entry("perl5", "the same terms as Perl"));

    private static final Set<String> NO_LICENCE =
            Set.of("", "opensource", "restricted", "restrictive", "unrestricted", "none", "noassertion");

    private Licences() {}

    static String rights(Findings findings) {
        String holder = findings.get(Findings.Field.HOLDER);
        String copyright = holder.isEmpty()
                ? ""
                : "© " + findings.get(Findings.Field.YEAR) + " " + holder + (holder.endsWith(".") ? "" : ".");
        List<String> names = new ArrayList<>();
        for (String name : findings.get(Findings.Field.LICENCE).split(", ", -1)) {
            String key = name.toLowerCase(Locale.ROOT).replace("_", "");
            if (!NO_LICENCE.contains(key)) {
                names.add(SPDX.getOrDefault(key, name));
            }
        }
        return Span.oneLine(copyright + (names.isEmpty() ? "" : " Licensed under " + String.join(", ", names) + "."));
    }
}
