package dev.podbind.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.logging.LogManager;

/**
 * Silences the logs of the libraries that podbind uses: what matters to a user reaches them as a diagnostic. Only the
 * command does this. A program that uses podbind as a library keeps its logging as it has set it.
 */
public final class LibraryLogs {
    private static final String PROPERTY = "java.util.logging.config.class";
    private static final String CONFIGURATION = """
            handlers = java.util.logging.ConsoleHandler
            FOP.level = OFF
            org.apache.fop.level = OFF
            org.apache.xmlgraphics.level = OFF
            org.apache.fontbox.level = OFF
            org.apache.pdfbox.level = OFF
            """;

    /** Java calls this when something first asks for a logger, so a run that logs nothing does not pay for it. */
    public LibraryLogs() throws IOException {
        LogManager.getLogManager()
                .readConfiguration(new ByteArrayInputStream(CONFIGURATION.getBytes(StandardCharsets.US_ASCII)));
    }

    /** A user's own configuration of logging stays in force. */
    static void silence() {
        if (System.getProperty(PROPERTY) == null && System.getProperty("java.util.logging.config.file") == null) {
            System.setProperty(PROPERTY, LibraryLogs.class.getName());
        }
    }
}
