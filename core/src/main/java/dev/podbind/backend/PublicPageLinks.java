package dev.podbind.backend;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Leads links that leave the output to the sites where Perl and Raku publish their documentation. */
public final class PublicPageLinks implements LinkPolicy {
    public static final LinkPolicy POLICY = new PublicPageLinks();

    private static final List<String> RAKU_MANUAL =
            List.of("/type/", "/language/", "/routine/", "/syntax/", "/programs/", "/native/");

    private PublicPageLinks() {}

    @Override
    public @Nullable String publicUrl(String nameOrPath, String heading, boolean fromRaku) {
        for (String folder : RAKU_MANUAL) {
            if (fromRaku && nameOrPath.startsWith(folder)) {
                return "https://docs.raku.org" + nameOrPath.replace("::", "/") + fragment(rakuId(heading));
            }
        }
        if (!isModuleName(nameOrPath)) {
            return null;
        } else if (fromRaku) {
            // A module's own address there holds its author's name, which a link does not give.
            return "https://raku.land/?q=" + nameOrPath;
        }
        boolean perlsOwn = nameOrPath.startsWith("perl") && !nameOrPath.contains("::");
        return (perlsOwn ? "https://perldoc.perl.org/" : "https://metacpan.org/pod/")
                + nameOrPath
                + fragment(podId(heading));
    }

    /** Returns GitHub's anchor for a heading: its letters, digits, marks, underscores and hyphens, and a hyphen for each space. */
    public static String githubAnchor(String heading) {
        StringBuilder slug = new StringBuilder();
        String lower = heading.toLowerCase(Locale.ROOT);
        for (int i = 0; i < lower.length(); i += Character.charCount(lower.codePointAt(i))) {
            int c = lower.codePointAt(i);
            int type = Character.getType(c);
            if (c == ' ' || c == '-') {
                slug.append('-');
            } else if (Character.isAlphabetic(c)
                    || Character.isDigit(c)
                    || type == Character.CONNECTOR_PUNCTUATION
                    || type == Character.NON_SPACING_MARK
                    || type == Character.COMBINING_SPACING_MARK
                    || type == Character.ENCLOSING_MARK) {
                slug.appendCodePoint(c);
            }
        }
        return slug.toString();
    }

    private static boolean isModuleName(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!Character.isLetterOrDigit(c) && c != '_' && (i == 0 || (c != ':' && c != '-'))) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    private static String fragment(String id) {
        return id.isEmpty() ? "" : "#" + id;
    }

    /**
     * Returns the id that docs.raku.org gives a heading; see {@code rewrite-target} in Raku::Pod::Render. Links to that
     * site are written as URLs, so their percent signs stay.
     */
    private static String rakuId(String heading) {
        return heading.strip().replaceAll("(?U)\\s+", "_");
    }

    /**
     * Returns the id that perldoc.perl.org and MetaCPAN give a heading or item, encoded. Both use
     * Pod::Simple::Role::XHTML::WithAccurateTargets, which keeps every sign, where Pod::Simple::XHTML drops them.
     */
    private static String podId(String heading) {
        String id = heading.strip().replaceAll("(?U)[\\s-]+", "-");
        return URLEncoder.encode(id, StandardCharsets.UTF_8).replace("%3A", ":").replace("*", "%2A");
    }
}
