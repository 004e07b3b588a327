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
    private static final List<String> FOLDER_PAGES = List.of("/index", "/README");

    private final Map<Path, T> byFile = new HashMap<>();
    private final Map<String, T> byPath = new HashMap<>();
    private final Map<String, T> byFoldedPath = new HashMap<>();

    public void add(String file, T value) {
        byFile.put(Path.of(file).toAbsolutePath().normalize(), value);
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

    /** Finds a path from the folder of the document that holds the link, or else from a site's root. */
    public @Nullable T location(String path, Position from) {
        String decoded = Urls.decode(path);
        String wanted = withoutSuffix(decoded).replace("::", "/");
        if (!wanted.startsWith("/")) {
            try {
                Path file = Path.of(from.file());
                T exact = decoded.contains("*") || decoded.contains("::")
                        ? null
                        : byFile.get(
                                file.resolveSibling(decoded).toAbsolutePath().normalize());
                T beside = exact != null ? exact : pageOrFolder(absolute(file.resolveSibling(wanted)));
                if (beside != null) {
                    return beside;
                }
            } catch (InvalidPathException noFile) {
                return null;
            }
            wanted = "/" + wanted;
        }
        T found = byPath.getOrDefault(wanted, byFoldedPath.get(wanted.toLowerCase(Locale.ROOT)));
        return found != null || wanted.length() <= 1 ? found : pageOrFolder(wanted);
    }

    /** A folder stands for its index or README, and a site shows a README as its folder's index. */
    private @Nullable T pageOrFolder(String path) {
        T found = byPath.get(path);
        String folder = path.endsWith("/index") ? path.substring(0, path.lastIndexOf('/')) : path;
        for (String page : folder.isEmpty() ? List.<String>of() : FOLDER_PAGES) {
            found = found != null ? found : byPath.get(folder + page);
        }
        return found;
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
