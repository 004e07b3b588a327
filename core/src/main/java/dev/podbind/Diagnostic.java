package dev.podbind;

import java.util.Locale;

/**
 * Something wrong with an input or an output.
 *
 * @param code a stable name for the kind of fault, such as {@code broken-link}; the message may be reworded
 */
public record Diagnostic(Severity severity, Position position, String code, String message) {
    public static Diagnostic warning(Position position, String code, String message) {
        return new Diagnostic(Severity.WARNING, position, code, message);
    }

    public static Diagnostic error(Position position, String code, String message) {
        return new Diagnostic(Severity.ERROR, position, code, message);
    }

    /** Returns {@code file:line:column: severity: message [code]}. */
    @Override
    public String toString() {
        return position + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message + " [" + code + "]";
    }
}
