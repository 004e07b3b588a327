package dev.podbind.extension;

import java.util.List;

/**
 * A markup code that podbind does not know: {@code Ø<text|first; second>} or {@code M<text|Name; first; second>}.
 *
 * @param name the code's letter or, for {@code M<>}, the first string after the bar
 * @param text what stands before the bar, as written
 * @param arguments the other strings after the bar
 */
public record CustomCode(String name, String text, List<String> arguments) {
    public CustomCode {
        arguments = List.copyOf(arguments);
    }
}
