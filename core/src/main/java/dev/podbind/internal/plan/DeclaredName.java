package dev.podbind.internal.plan;

import dev.podbind.internal.document.Document;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds how much of a path is a module's name, where no {@code lib} folder shows it. */
final class DeclaredName {

    private DeclaredName() {}

    /**
     * Returns the longest end of {@code names} that the code declares as a package or the text mentions, or null.
     *
     * @param names the folders above the file, and its stem
     */
    static @Nullable String of(Document document, List<String> names) {
        List<String> packages = document.facts().packages();
        String text = null;
        for (int start = 0; start < names.size() - 1; start++) {
            String name = String.join("::", names.subList(start, names.size()));
            text = text == null && !packages.contains(name) ? document.plainText() : text;
            if (packages.contains(name) || (text != null && hasWhole(text, name))) {
                return name;
            }
        }
        String stem = names.get(names.size() - 1);
        return !document.facts().isRaku() && packages.contains(stem) ? stem : null;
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
