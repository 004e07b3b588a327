package dev.podbind;

/** How bad a {@link Diagnostic} is. */
public enum Severity {
    /** The document is valid, but the output may not be what its author meant. */
    WARNING,
    /** The document breaks a rule, or could not be published. */
    ERROR
}
