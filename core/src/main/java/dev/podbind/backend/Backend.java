package dev.podbind.backend;

import java.util.List;

/**
 * An output format, found with {@link java.util.ServiceLoader}. Every backend is created in every run, so the class must
 * be light: libraries and tables load behind {@link #open}.
 */
public interface Backend {
    /** Returns the name that {@code -t} takes. */
    String format();

    /** Whether an output file of this name, in lower case, asks for this format. */
    boolean recognises(String fileName);

    /** Whether the format is made when the user names none. */
    default boolean madeByDefault() {
        return true;
    }

    /** Returns the table of {@code book.toml} that holds the options, which also starts their flags. */
    default String optionTable() {
        return format();
    }

    List<Option> options();

    /**
     * Prepares to write with these settings.
     *
     * @throws Refusal if a setting cannot be used; see {@link Settings#invalid}
     */
    Renderer open(Settings settings);
}
