package dev.podbind.internal.content.math;

import java.text.Normalizer;
import java.util.Optional;

/** Unicode's superscripts and subscripts, as far as terminal fonts commonly have them. */
final class SmallCharacters {
    private static final String RAISABLE = "0123456789+−=()abcdefghijklmnoprstuvwxyzT′∘∗†";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵀ′°*†";
    private static final String LOWERABLE = "0123456789+−=()aehijklmnoprstuvx";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";

    private SmallCharacters() {}

    static boolean isRaised(String token) {
        return token.length() == 1 && RAISED.contains(token) && !Normalizer.isNormalized(token, Normalizer.Form.NFKC);
    }

    static boolean isLowered(String token) {
        return token.length() == 1 && LOWERED.contains(token);
    }

    static Optional<String> raise(String text) {
        return translate(text, RAISABLE, RAISED);
    }

    static Optional<String> lower(String text) {
        return translate(text, LOWERABLE, LOWERED);
    }

    private static Optional<String> translate(String text, String from, String to) {
        StringBuilder small = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            int at = from.indexOf(text.charAt(i));
            if (at < 0) {
                return Optional.empty();
            }
            small.append(to.charAt(at));
        }
        return Optional.of(small.toString());
    }
}
