package dev.podbind.internal.plan.find;

import dev.podbind.internal.read.source.PageName;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** What the names of folders usually mean, and the order of names. */
public final class Folders {
    public static final Set<String> OF_DOCUMENTS =
            Set.of("doc", "docs", "pod", "pods", "man", "manual", "documentation", "guide", "guides");
    private static final Set<String> OF_SCRIPTS = Set.of("bin", "script", "scripts");

    private Folders() {}

    /** Returns a folder's own name, also if the path is "." or empty. */
    public static String name(Path folder) {
        return Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "");
    }

    public static String nameAround(Path file) {
        return name(file.resolveSibling(""));
    }

    public static boolean isInScriptFolder(Path file) {
        return OF_SCRIPTS.contains(nameAround(file));
    }

    /** Returns the 3 of "man3", or "". */
    public static String manualSection(String folder) {
        boolean numbered =
                (folder.startsWith("man") || folder.startsWith("pod")) && PageName.isSection(folder.substring(3));
        return numbered ? folder.substring(3) : "";
    }

    /** Returns a key that sorts without regard to case, and numbers by their value. */
    public static String naturalKey(String written) {
        String name = written.toLowerCase(Locale.ROOT);
        StringBuilder key = new StringBuilder();
        for (int start = 0, end; start < name.length(); start = end) {
            end = start + 1;
            if (Character.isDigit(name.charAt(start))) {
                while (end < name.length() && Character.isDigit(name.charAt(end))) {
                    end++;
                }
                key.append("0".repeat(Math.max(0, 9 - (end - start))));
            }
            key.append(name, start, end);
        }
        return key.toString();
    }
}
