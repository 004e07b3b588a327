package dev.podbind.internal.plan.project;

import dev.podbind.internal.document.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words the line of rights. */
final class Licences {
    /** The names of the CPAN's metadata and of Software::License, without their versions, as SPDX spells them. */
    private static final Map<String, String> FAMILIES = Map.ofEntries(
            Map.entry("agpl", "AGPL"),
            Map.entry("apache", "Apache"),
            Map.entry("artistic", "Artistic"),
            Map.entry("bsd", "BSD-3-Clause"),
            Map.entry("cc0", "CC0"),
            Map.entry("eupl", "EUPL"),
            Map.entry("freebsd", "BSD-2-Clause"),
            Map.entry("gfdl", "GFDL"),
            Map.entry("gpl", "GPL"),
            Map.entry("isc", "ISC"),
            Map.entry("lgpl", "LGPL"),
            Map.entry("mit", "MIT"),
            Map.entry("mozilla", "MPL"),
            Map.entry("openssl", "OpenSSL"),
            Map.entry("qpl", "QPL"),
            Map.entry("ssleay", "SSLeay"),
            Map.entry("sun", "SISSL"),
            Map.entry("zlib", "Zlib"));

    private static final Pattern VERSIONED = Pattern.compile("(cc0|[a-z]+)(?:_?(\\d)(?:_(\\d))?)?");

    private static final Set<String> NO_LICENCE = Set.of(
            "", "opensource", "restricted", "restrictive", "unrestricted", "none", "noassertion", "custom", "unknown");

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
                names.add(spelt(name));
            }
        }
        return Span.oneLine(copyright + (names.isEmpty() ? "" : " Licensed under " + String.join(", ", names) + "."));
    }

    /** Gives {@code MPL-2.0} for {@code Mozilla_2_0}. A name of any other form is left as it is. */
    private static String spelt(String name) {
        Matcher parts = VERSIONED.matcher(name.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return name;
        } else if (parts.group(1).equals("perl")) {
            return "the same terms as Perl";
        }
        String family = FAMILIES.getOrDefault(parts.group(1), name.substring(0, parts.end(1)));
        if (parts.group(2) == null) {
            return family.equals("Artistic") ? "Artistic-1.0" : family;
        }
        return family + "-" + parts.group(2) + "." + Objects.requireNonNullElse(parts.group(3), "0");
    }
}
