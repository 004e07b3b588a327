package dev.podbind.internal.passes;

import dev.podbind.backend.Option;
import dev.podbind.backend.Settings;
import dev.podbind.layout.Image;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one output is to be.
 *
 * @param format its name in diagnostics
 * @param settings the values of {@link BookOptions}
 * @param bookName the title of a book that has no other; empty if this is a single document
 * @param alone whether the output is the only one of its format, so that the title given is its title
 * @param neighbours the manual sections of the other pages that are being published, by their names
 */
public record Edition(
        String format,
        Settings settings,
        String bookName,
        boolean alone,
        Instant modified,
        @Nullable Image cover,
        Map<String, String> neighbours) {
    boolean book() {
        return !bookName.isEmpty();
    }

    /** Returns the value of an option that describes the whole of the inputs, if this output is that whole. */
    String ofWhole(Option option) {
        return alone ? settings.text(option) : "";
    }
}
