package dev.podbind.internal.read.rakudoc.eval;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words the notes that tie text to versions. */
final class Deltas {
    private static final Pattern PARTS =
            Pattern.compile("([^\\s;,]++(?:\\s++\\^?\\.\\.\\^?\\s*+[^\\s;,]++)?)[\\s;,]*+(.*)", Pattern.DOTALL);

    private Deltas() {}

    /** Turns {@code v2+; faster} into {@code v2 and later: faster}. */
    static String describe(String delta) {
        Matcher parts = PARTS.matcher(delta.strip());
        if (!parts.matches()) {
            return delta;
        }
        return versions(parts.group(1)) + (parts.group(2).isEmpty() ? "" : ": " + parts.group(2));
    }

    private static String versions(String range) {
        int dots = range.indexOf("..");
        if (dots >= 0) {
            String from = range.substring(0, dots);
            String to = range.substring(dots + 2);
            return (from.endsWith("^") ? "after " : "from ")
                    + from.replace("^", "").strip()
                    + (to.startsWith("^") ? ", before " : ", up to ")
                    + to.replace("^", "").strip();
        }
        String bare = range.substring(0, range.length() - 1);
        return range.equals("*") || range.equals("'*'")
                ? "any version"
                : range.endsWith("+") ? bare + " and later" : range.endsWith("-") ? bare + " and earlier" : range;
    }
}
