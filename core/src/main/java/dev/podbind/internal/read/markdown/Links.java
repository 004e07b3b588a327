package dev.podbind.internal.read.markdown;

import dev.podbind.internal.document.Destination;
import dev.podbind.internal.text.Urls;
import java.io.File;
import java.util.regex.Pattern;

/** Reads the target of a link. */
final class Links {
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*+:(?!:)");

    private Links() {}

    static Destination destination(String target, String file) {
        if (SCHEME.matcher(target).lookingAt()) {
            return new Destination.Url(target);
        } else if (target.startsWith("//")) {
            return new Destination.Url("https:" + target);
        }
        int hash = target.indexOf('#');
        String section = hash < 0 ? "" : Urls.decode(target.substring(hash + 1));
        String path = withoutQuery(hash < 0 ? target : target.substring(0, hash));
        // GitHub and browsers know these as the top of a page.
        boolean top = section.isEmpty() || section.equals("top") || section.equals("readme");
        if (path.isEmpty()) {
            return top ? new Destination.Location(new File(file).getName(), "") : new Destination.Section(section);
        }
        return new Destination.Location(path, top ? "" : section);
    }

    /** Returns a picture's path without what only GitHub understands, such as {@code ?raw=true}. */
    static String picture(String source) {
        return SCHEME.matcher(source).lookingAt()
                ? source
                : withoutQuery(source).replaceFirst("#(?!page=).*", "");
    }

    private static String withoutQuery(String path) {
        return path.indexOf('?') < 0 ? path : path.substring(0, path.indexOf('?'));
    }
}
