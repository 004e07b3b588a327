package dev.podbind.man;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What the first and last lines of a page say.
 *
 * @param source the package and its version
 * @param manual the title of the manual; null to let the formatter choose one by the section
 */
public record Header(
        String name,
        String section,
        String date,
        String source,
        @Nullable String manual) {
    private static final int SECONDS_PER_DAY = 24 * 60 * 60;

    /** Returns the day in UTC, as {@code 2026-12-21}. */
    public static String dateOf(Instant time) {
        return LocalDate.ofEpochDay(Math.floorDiv(time.getEpochSecond(), SECONDS_PER_DAY))
                .toString();
    }
}
