package dev.podbind.internal.read.source;

import java.util.List;
import java.util.Locale;

/** Tells a slip from what was meant, in the ways that all dialects share. A false alarm is worse than a miss. */
public final class TypoHeuristics {
    /** Nobody wraps a line before this column. */
    private static final int NARROWEST_WRAP = 50;

    private static final List<String> KEYWORDS = List.of(
            "use",
            "no",
            "need",
            "require",
            "package",
            "unit",
            "module",
            "class",
            "role",
            "grammar",
            "sub",
            "multi",
            "proto",
            "method",
            "my",
            "our",
            "has",
            "is",
            "does",
            "constant",
            "enum",
            "subset",
            "say",
            "print",
            "return");

    /** Words of a note to whoever opens the source, such as "This file is in Pod format". */
    private static final List<String> ABOUT_THE_SOURCE =
            List.of("pod", "perldoc", "generated", "do not edit", "copyright", "spdx", "-*-", "vim:", "vi:", "ex:");

    private TypoHeuristics() {}

    /** Whether text outside the documentation reads as sentences for the reader, and not as code or a note. */
    public static boolean isProse(String paragraph) {
        String text = paragraph.strip();
        if (text.isEmpty() || !Character.isLetter(text.charAt(0))) {
            return false;
        }
        String line = text.substring(0, (text + "\n").indexOf('\n')).strip();
        String lower = text.toLowerCase(Locale.ROOT);
        for (String word : ABOUT_THE_SOURCE) {
            int at = lower.indexOf(word);
            if (at == 0 || (at > 0 && !Character.isLetter(lower.charAt(at - 1)))) {
                return false;
            }
        }
        return !KEYWORDS.contains(line.substring(0, (line + " ").indexOf(' ')))
                && ";{}(".indexOf(line.charAt(line.length() - 1)) < 0
                && !line.contains(" = ")
                && !line.contains("=>")
                && !line.contains("; #");
    }

    /** Whether the line after a heading's or a term's is new text, and not the rest of one that was wrapped. */
    public static boolean runsOn(String commandLine, String next) {
        String text = next.strip();
        int word = (text + " ").indexOf(' ');
        int open = 0;
        for (int i = 1; i < commandLine.length(); i++) {
            char c = commandLine.charAt(i);
            if (c == '<' && Character.isUpperCase(commandLine.charAt(i - 1))) {
                open++;
            } else if (c == '>' && open > 0) {
                open--;
            }
        }
        return open == 0
                && commandLine.stripTrailing().length() + 1 + word <= NARROWEST_WRAP
                && !commandLine.stripTrailing().endsWith(",")
                && !text.startsWith("(")
                && !text.startsWith("X«")
                && !text.startsWith("X<")
                && !text.startsWith("Z<")
                && !text.startsWith("=");
    }

    /** Whether this is the line under the header of a table in Markdown, such as {@code |:--|--:|}. */
    public static boolean isMarkdownRule(String line) {
        for (int i = 0; i < line.length(); i++) {
            if ("|-: \t".indexOf(line.charAt(i)) < 0) {
                return false;
            }
        }
        return line.indexOf('|') >= 0 && line.indexOf('-') >= 0;
    }
}
