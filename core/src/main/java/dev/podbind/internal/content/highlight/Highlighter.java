package dev.podbind.internal.content.highlight;

import dev.podbind.layout.Token;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Highlights code, in time that is linear in its length. Fragments and broken code are expected. */
public final class Highlighter {
    /** Stands for the language of a Pod verbatim block, which may be Perl, or a table, or anything else. */
    public static final String UNKNOWN = "?";

    private Highlighter() {}

    /** Returns a token for each {@code char} of the code, or null if it is not to be highlighted. */
    public static Token @Nullable [] tokens(String language, String code) {
        String name = language.strip().toLowerCase(Locale.ROOT).replace(" ", "");
        Canvas canvas = new Canvas(code);
        switch (name) {
            case "raku", "perl6", "p6", "pl6", "pm6", "rakumod", "rakutest", "nqp" -> new RakuLexer(canvas).run();
            case "perl", "perl5", "p5", "pl", "pm" -> new PerlLexer(canvas).run();
            case "rakudoc", "pod6", "pod" -> PodLexer.paint(canvas);
            case UNKNOWN -> {
                if (!PerlGuess.paintIfPerl(canvas)) {
                    return null;
                }
            }
            case "", "text", "txt", "plain", "output" -> {
                return null;
            }
            default -> {
                if (!LibraryLexer.paint(name, canvas)) {
                    return null;
                }
            }
        }
        return canvas.tokens;
    }
}
