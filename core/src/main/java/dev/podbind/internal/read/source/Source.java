package dev.podbind.internal.read.source;

/**
 * A decoded file.
 *
 * @param name the file as diagnostics call it: a path from the working folder, or {@link #STANDARD_INPUT}
 * @param text with line feeds for line ends and no byte-order mark; {@code =encoding} has been obeyed and checked
 */
public record Source(String name, String text) {
    public static final String STANDARD_INPUT = "<stdin>";
}
