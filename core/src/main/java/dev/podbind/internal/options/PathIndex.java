package dev.podbind.internal.options;

import dev.podbind.Position;
import dev.podbind.internal.read.Readers;
import dev.podbind.internal.text.Urls;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds what belongs to a file by the paths that links use for it. Of two files that a path fits, the first has it. */
public final class PathIndex<T> {
    private final Map<String, T> byPath = new HashMap<>();
    private final Map<String, T> byFoldedPath = new HashMap<>();

    public void add(String file, T value) {
        String path = absolute(Path.of(file));
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            byPath.putIfAbsent(path.substring(slash), value);
            byFoldedPath.putIfAbsent(path.substring(slash).toLowerCase(Locale.ROOT), value);
        }
    }

    /** Finds {@code Tea::Pot} or {@code intro.rakudoc} as the end of a path. A bare word is no path. */
    public @Nullable T page(String name) {
        boolean likePath = name.contains("::") || name.contains("/") || Readers.isSource(name);
        return likePath ? byPath.get("/" + withoutSuffix(name).replace("::", "/")) : null;
    }

    /** Finds a path from a site's root, or else from the folder of the document that holds the link. */
    public @Nullable T location(String path, Position from) {
        String wanted = withoutSuffix(Urls.decode(path)).replace("::", "/");
        if (!wanted.startsWith("/")) {
            try {
                T beside = byPath.get(absolute(Path.of(from.file()).resolveSibling(wanted)));
                if (beside != null) {
                    return beside;
                }
            } catch (InvalidPathException noFile) {
                return null;
            }
            wanted = "/" + wanted;
        }
        T exact = byPath.get(wanted);
        return exact != null ? exact : byFoldedPath.get(wanted.toLowerCase(Locale.ROOT));
    }

    private static String absolute(Path path) {
        return Readers.stem(path.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/'));
    }

    private static String withoutSuffix(String path) {
        for (String suffix : List.of(".*", ".html", "/")) {
            if (path.endsWith(suffix)) {
                return path.substring(0, path.length() - suffix.length());
            }
        }
        return Readers.stem(path);
    }
}
