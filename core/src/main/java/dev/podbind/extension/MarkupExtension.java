package dev.podbind.extension;

import java.util.Optional;

/**
 * Gives custom RakuDoc blocks and codes their meaning, by rewriting them as other RakuDoc. The result is published like
 * the rest of the document, so one extension serves every format.
 *
 * <p>Implementations are found with {@link java.util.ServiceLoader}, and asked in the order of the class path until one
 * answers. Each reading of a document has its own instances, and may ask twice about the same markup.
 */
public interface MarkupExtension {
    /** Returns the RakuDoc that replaces a custom block, or nothing if the block is not this extension's. */
    default Optional<String> block(CustomBlock block) {
        return Optional.empty();
    }

    /** Returns the text, with any markup codes, that replaces a custom code, or nothing if it is not this extension's. */
    default Optional<String> code(CustomCode code) {
        return Optional.empty();
    }

    /** Returns markup that shows {@code text} as it is, in a paragraph, a cell or a code other than C and V. */
    static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ("<>«»|=#+\\".indexOf(c) >= 0) {
                escaped.append("E<").append((int) c).append('>');
            } else {
                escaped.append(c == '\n' ? ' ' : c);
            }
        }
        return escaped.toString();
    }
}
