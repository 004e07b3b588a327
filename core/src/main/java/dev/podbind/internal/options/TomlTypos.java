package dev.podbind.internal.options;

import dev.podbind.Position;

/** Explains what word processors and Windows do to a manifest or a theme. */
public final class TomlTypos {
    private TomlTypos() {}

    /** Returns advice for a syntax error at this position, or "". */
    public static String hint(String toml, Position error) {
        String line =
                toml.lines().skip(Math.max(0, error.line() - 1)).findFirst().orElse("");
        // Curly quotes within straight ones are just text.
        String bare = line.replaceAll("\"[^\"]*\"|'[^']*'|#.*", "\"\"");
        if (bare.chars().anyMatch(c -> "“”„‘’‚«»".indexOf(c) >= 0)) {
            return "TOML needs straight quotes (\") around a text, not curly ones";
        } else if (line.contains("\\")) {
            return "between double quotes a backslash starts an escape; write paths with /, or put the text in 'single quotes'";
        } else if (bare.matches("\\s*[\\w.-]+\\s*:.*")) {
            return "put = between a key and its value";
        }
        return bare.matches("\\s*[\\w.-]+\\s*=\\s*\\[?\\s*\\w.*") ? "put a text in \"quotes\"" : "";
    }
}
