package dev.podbind.internal.plan;

import dev.podbind.internal.read.source.Dialects;
import dev.podbind.internal.read.source.FileAccess;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells how much of its path is a module's name, where no {@code lib} folder says so, from what the file calls itself. */
final class DeclaredName {
    static final List<String> MODULE_SUFFIXES = List.of("pm", "pm6", "rakumod");

    private DeclaredName() {}

    /**
     * Returns the longest end of {@code names} that the file uses as a package's name, or null if there is none.
     *
     * @param names the folders above the file, and its stem
     */
    static @Nullable String of(Path file, List<String> names) {
        String text = FileAccess.glance(file);
        for (int start = 0; start < names.size() - 1; start++) {
            String name = String.join("::", names.subList(start, names.size()));
            if (hasWhole(text, name)) {
                return name;
            }
        }
        String stem = names.get(names.size() - 1);
        return hasWhole(text, "package " + stem) ? stem : null;
    }

    /** Returns the module that a document stands in for, or null if there is none beside it. */
    static @Nullable Path moduleBeside(Path document) {
        String stem = Dialects.stem(String.valueOf(document.getFileName()));
        for (String suffix : MODULE_SUFFIXES) {
            Path module = document.resolveSibling(stem + "." + suffix);
            if (Files.isRegularFile(module)) {
                return module;
            }
        }
        return null;
    }

    private static boolean hasWhole(String text, String name) {
        for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
            int end = at + name.length();
            boolean starts = at == 0 || !(isWordCharacter(text.charAt(at - 1)) || text.charAt(at - 1) == ':');
            boolean ends = end == text.length() || !(isWordCharacter(text.charAt(end)) || text.startsWith("::", end));
            if (starts && ends) {
                return true;
            }
        }
        return false;
    }

    private static boolean isWordCharacter(char character) {
        return Character.isLetterOrDigit(character) || character == '_';
    }
}
