package dev.podbind.internal.read.source;

import dev.podbind.Position;
import java.util.ArrayList;
import java.util.List;

/** An {@code =encoding} line. They are found before parsing, because one governs the whole file wherever it stands. */
record EncodingCommand(String name, Position position) {
    private static final String COMMAND = "=encoding";

    /** Finds those that are commands, in text with line feeds, and not those that a paragraph merely mentions. */
    static List<EncodingCommand> in(String text, String file) {
        List<EncodingCommand> commands = new ArrayList<>();
        int last = text.lastIndexOf(COMMAND);
        boolean inPod = false;
        boolean mayStart = true;
        int line = 1;
        for (int start = 0; start <= last; line++) {
            int end = text.indexOf('\n', start);
            String content = text.substring(start, end < 0 ? text.length() : end);
            if (content.startsWith(COMMAND) && (mayStart || !inPod)) {
                String name = content.substring(COMMAND.length());
                if (name.isEmpty() || Character.isWhitespace(name.charAt(0))) {
                    commands.add(new EncodingCommand(name.strip(), new Position(file, line, 1)));
                }
            }
            boolean command = content.length() > 1 && content.charAt(0) == '=' && Character.isLetter(content.charAt(1));
            inPod = command ? !content.startsWith("=cut") : inPod;
            mayStart = command
                    || content.replace('\u00a0', ' ').replace('\u00c2', ' ').isBlank();
            start += content.length() + 1;
        }
        return commands;
    }
}
