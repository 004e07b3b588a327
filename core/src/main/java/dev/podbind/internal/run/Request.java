package dev.podbind.internal.run;

import dev.podbind.Dialect;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is to be published, and where.
 *
 * @param inputs files, folders, a manifest, or "-"
 * @param formats empty to go by the output's suffix, or for the usual ones
 * @param output a file, a folder, or "-"; null for {@link #DEFAULT_FOLDER}
 * @param options values by their keys, such as {@code pdf.paper}
 */
public record Request(
        List<Path> inputs,
        List<String> formats,
        @Nullable String output,
        boolean each,
        @Nullable Dialect dialect,
        @Nullable Path root,
        Map<String, String> options) {
    public static final String STANDARD_OUTPUT = "-";
    public static final String DEFAULT_FOLDER = "out";

    public Request {
        inputs = List.copyOf(inputs);
        formats = List.copyOf(formats);
        options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    }

    /** Returns the request for the same inputs as one book in another format. */
    public Request as(String format, String place) {
        return new Request(inputs, List.of(format), place, false, dialect, root, options);
    }
}
