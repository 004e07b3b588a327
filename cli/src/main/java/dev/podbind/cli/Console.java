package dev.podbind.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/**
 * The streams and environment of a process.
 *
 * @param out the product's bytes; unlike a {@link PrintStream}, it reports a full disk
 * @param interactive whether a person is watching standard error
 */
record Console(
        InputStream in, OutputStream out, PrintStream err, Map<String, String> environment, boolean interactive) {
    PrintStream text() {
        return new PrintStream(out, true, StandardCharsets.UTF_8);
    }
}
