package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.syntax.Options;
import dev.podbind.layout.Style;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The codes that only style their text. */
final class CodeStyles {
    private CodeStyles() {}

    static @Nullable Style of(String letter) {
        return switch (letter) {
            case "B" -> Style.BOLD;
            case "C" -> Style.CODE;
            case "H" -> Style.SUPERSCRIPT;
            case "I" -> Style.ITALIC;
            case "J" -> Style.SUBSCRIPT;
            case "K" -> Style.KEYBOARD;
            case "O" -> Style.STRIKE;
            case "R" -> Style.REPLACEABLE;
            case "T" -> Style.TERMINAL;
            case "U" -> Style.UNDERLINE;
            case "W" -> Style.SMALL_CAPS;
            default -> null;
        };
    }

    static List<Style> formatted(Options options) {
        List<String> letters = options.items("formatted");
        return letters.isEmpty()
                ? List.of()
                : letters.stream()
                        .distinct()
                        .map(CodeStyles::of)
                        .filter(Objects::nonNull)
                        .toList();
    }

    static List<Span> apply(List<Style> styles, List<Span> text) {
        List<Span> styled = text;
        for (Style style : styles) {
            styled = styled.isEmpty() ? styled : List.of(new Span.Styled(style, styled));
        }
        return styled;
    }
}
