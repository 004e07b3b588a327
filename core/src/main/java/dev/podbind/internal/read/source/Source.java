package dev.podbind.internal.read.source;

import java.io.File;
import java.util.Locale;

/**
 * A decoded file.
 *
 * @param name the file as diagnostics call it: a path from the working folder, or {@link #STANDARD_INPUT}
 * @param text with line feeds for line ends and no byte-order mark; {@code =encoding} has been obeyed and checked
 */
public record Source(String name, String text) {
    public static final String STANDARD_INPUT = "<stdin>";

    public String suffix() {
        return suffixOf(name);
    }

    /** Returns what follows the last dot of a file's name, in lower case; or "". */
    public static String suffixOf(String fileName) {
        int dot = fileName.lastIndexOf('.');
        boolean has = dot > 0 && fileName.indexOf('/', dot) < 0 && fileName.indexOf(File.separatorChar, dot) < 0;
        return has ? fileName.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    public static String withoutSuffix(String fileName) {
        return suffixOf(fileName).isEmpty() ? fileName : fileName.substring(0, fileName.lastIndexOf('.'));
    }
}
