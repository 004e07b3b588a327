package dev.podbind.cli;

import dev.podbind.internal.run.output.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;

/**
 * The streams and environment of a process.
 *
 * @param out the product's bytes; unlike a {@link PrintStream}, it reports a full disk
 * @param interactive whether a person is watching standard error
 * @param columns the width of the terminal on standard output, or 0 if it is none
 */
record Console(
        InputStream in,
        OutputStream out,
        PrintStream err,
        Map<String, String> environment,
        boolean interactive,
        int columns) {
    Console(InputStream in, OutputStream out, PrintStream err, Map<String, String> environment, boolean interactive) {
        this(in, out, err, environment, interactive, 0);
    }

    PrintStream text() {
        return new PrintStream(out, true, StandardCharsets.UTF_8);
    }

    /** Writes to standard output, and refuses to go on if that fails. */
    void print(String text) {
        try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
            out.flush();
        } catch (IOException failure) {
            throw OutputFile.unwritable("<stdout>", failure);
        }
    }

    /** Returns the encoding of standard error, by the properties in which Java reports a console's code page. */
    static Charset errorEncoding(Properties system) {
        String name = system.getProperty("stderr.encoding", system.getProperty("sun.stderr.encoding"));
        try {
            Charset charset = name == null ? StandardCharsets.UTF_8 : Charset.forName(name);
            // ASCII means that no locale was set, not that the terminal shows nothing else.
            return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
    }
}
