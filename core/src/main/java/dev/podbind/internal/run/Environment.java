package dev.podbind.internal.run;

import dev.podbind.internal.options.Usage;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;

/** What a run takes from the process around it. */
public record Environment(
        InputStream in, OutputStream out, Map<String, String> variables, Clock clock, Progress progress) {
    /** Hears how far a long piece of work has come, from any thread. */
    @FunctionalInterface
    public interface Progress {
        void advanced(String work, int done, int total);
    }

    /** The last second that a date with four digits for its year can name. */
    private static final long LAST_SECOND = 253_402_300_799L;

    /** Returns SOURCE_DATE_EPOCH, else the time of the newest input in whole seconds. */
    Instant dateOf(Instant newest) {
        String epoch = variables.getOrDefault("SOURCE_DATE_EPOCH", "").strip();
        if (!epoch.isEmpty()) {
            long seconds = epoch.length() <= 12 && epoch.chars().allMatch(c -> c >= '0' && c <= '9')
                    ? Long.parseLong(epoch)
                    : -1;
            if (seconds < 0 || seconds > LAST_SECOND) {
                throw Usage.wrong("SOURCE_DATE_EPOCH \"" + epoch + "\": it must be a number of seconds since 1970");
            }
            return Instant.ofEpochSecond(seconds);
        }
        return Instant.ofEpochSecond(Math.min(newest.getEpochSecond(), LAST_SECOND));
    }
}
