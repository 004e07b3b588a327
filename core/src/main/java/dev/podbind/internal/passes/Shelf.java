package dev.podbind.internal.passes;

import dev.podbind.Position;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.source.Dialects;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the chapter that a link to another document means. */
final class Shelf {
    private final Map<String, Anchors> byName = new HashMap<>();
    private final Map<String, Anchors> byPath = new HashMap<>();
    private final Map<String, Anchors> byFoldedPath = new HashMap<>();
    private final Map<String, List<String>> routines = new HashMap<>();

    Shelf(List<Anchors> chapters) {
        for (Anchors chapter : chapters) {
            byName.putIfAbsent(chapter.chapter().draft().page().name(), chapter);
        }
        for (Anchors chapter : chapters) {
            byName.putIfAbsent(chapter.chapter().plainTitle(), chapter);
            String path = absolute(Path.of(chapter.chapter().draft().source()));
            for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                byPath.putIfAbsent(path.substring(slash), chapter);
                byFoldedPath.putIfAbsent(path.substring(slash).toLowerCase(Locale.ROOT), chapter);
            }
            for (Anchors.Listed listed : chapter.listed()) {
                String heading = Span.oneLine(Span.plain(listed.listing().text()));
                int space = heading.indexOf(' ');
                if (space > 0
                        && Set.of("routine", "method", "sub", "term", "trait", "infix", "prefix", "postfix")
                                .contains(heading.substring(0, space))) {
                    routines.computeIfAbsent(heading.substring(space + 1), name -> new ArrayList<>())
                            .add(listed.id());
                }
            }
        }
    }

    /** Finds {@code Tea::Pot}, {@code perlfunc} or {@code intro.rakudoc}. */
    @Nullable
    Anchors page(String name) {
        Anchors named = byName.get(name);
        boolean likePath = name.contains("::")
                || name.contains("/")
                || !Dialects.suffix(name).isEmpty();
        return named != null || !likePath
                ? named
                : byPath.get("/" + withoutSuffix(name).replace("::", "/"));
    }

    /** Finds a path from a site's root, or else from the folder of the document that holds the link. */
    @Nullable
    Anchors location(String path, Position from) {
        String wanted = withoutSuffix(Urls.decode(path)).replace("::", "/");
        if (!wanted.startsWith("/")) {
            try {
                Anchors beside = byPath.get(absolute(Path.of(from.file()).resolveSibling(wanted)));
                if (beside != null) {
                    return beside;
                }
            } catch (InvalidPathException noFile) {
                return null;
            }
            wanted = "/" + wanted;
        }
        Anchors exact = byPath.get(wanted);
        return exact != null ? exact : byFoldedPath.get(wanted.toLowerCase(Locale.ROOT));
    }

    /** The Raku site gathers the sections on one routine as {@code /routine/NAME}. Returns the id if there is just one. */
    @Nullable
    String routine(String path) {
        String prefix = "/routine/";
        List<String> ids = path.startsWith(prefix) ? routines.get(Urls.decode(path.substring(prefix.length()))) : null;
        return ids != null && ids.size() == 1 ? ids.get(0) : null;
    }

    private static String absolute(Path path) {
        return Dialects.stem(path.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/'));
    }

    private static String withoutSuffix(String path) {
        for (String suffix : List.of(".*", ".html", "/")) {
            if (path.endsWith(suffix)) {
                return path.substring(0, path.length() - suffix.length());
            }
        }
        return Dialects.stem(path);
    }
}
