package dev.podbind.internal.options;

import dev.podbind.layout.Image;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The format, settings and date of one output.
 *
 * @param format its name in diagnostics
 * @param bookName the title of a book that has no other; null if the output is a single document
 * @param alone whether the output is the only one of its format, so that the title given is its title
 * @param neighbours the pages that are being published with it
 */
public record OutputSettings(
        String format,
        BookSettings settings,
        @Nullable String bookName,
        boolean alone,
        Instant modified,
        @Nullable Image cover,
        Neighbours neighbours) {

    /** The format of a check, which stands for all formats. */
    public static final String CHECKED = "checked";

    /** Returns the settings of a single document for which the user chose nothing. */
    public static OutputSettings usual(String format, Instant modified) {
        return new OutputSettings(format, BookSettings.USUAL, null, true, modified, null, Neighbours.NONE);
    }

    /** Returns the text of one of the book's aliases, or null. */
    public @Nullable String alias(String name) {
        String own = settings.words().aliases().get(name);
        return own != null
                ? own
                : switch (name) {
                    case "title" -> get(BookOptions.TITLE).orElse(bookName);
                    case "version" -> get(BookOptions.VERSION).orElse(null);
                    case "date" -> get(BookOptions.DATE).orElse(null);
                    default -> null;
                };
    }

    public boolean book() {
        return bookName != null;
    }

    public <T> T get(Key<T> key) {
        return settings.get(key);
    }

    /** Returns the value of an option that describes the whole of the inputs, if this output is that whole. */
    public Optional<String> ofWhole(Key<Optional<String>> key) {
        return alone ? get(key) : Optional.empty();
    }
}
