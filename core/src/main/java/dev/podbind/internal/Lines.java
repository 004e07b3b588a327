package dev.podbind.internal;

import dev.podbind.Position;

/** Line ends, blank lines and positions in text. */
public final class Lines {
    private Lines() {}

    /** Returns the position of {@code text}'s character at {@code offset}, if the text starts at {@code start}. */
    public static Position advance(Position start, String text, int offset) {
        return advance(start, text, 0, offset);
    }

    /** Returns the position of the character at {@code to}, if that at {@code from} is at {@code start}. */
    public static Position advance(Position start, String text, int from, int to) {
        int line = start.line();
        int column = start.column();
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c == '\n') {
                line++;
                column = 1;
            } else if (!Character.isLowSurrogate(c)) {
                column++;
            }
        }
        return new Position(start.file(), line, column);
    }

    public static String withLineFeeds(String text) {
        // CR CR LF is what a second conversion to CRLF leaves.
        return text.indexOf('\r') < 0
                ? text
                : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Removes what editors leave unseen: a second byte-order mark, DOS's end mark, and filler on blank lines. */
    public static String tidy(String text) {
        String bare =
                text.substring(text.startsWith("\ufeff") ? 1 : 0, text.length() - (text.endsWith("\u001a") ? 1 : 0));
        if (bare.indexOf('\u00a0') < 0 && bare.indexOf('\f') < 0) {
            return bare;
        }
        String[] lines = bare.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            if (lines[i].replace('\u00a0', ' ').isBlank()) {
                lines[i] = "";
            }
        }
        return String.join("\n", lines);
    }

    /** Whether a line starts as a command of Pod, Pod6 or RakuDoc does. */
    public static boolean isCommand(String line) {
        return line.length() > 1 && line.charAt(0) == '=' && Character.isLetter(line.charAt(1));
    }
}
