package dev.podbind.internal.read.source;

import dev.podbind.Dialect;
import java.util.BitSet;
import java.util.List;

/** Tells roughly, before parsing, which lines of a source file a reader may see. In doubt, a line counts. */
final class DocumentationLines {
    private DocumentationLines() {}

    /** Returns the lines by their index from 0. The text has line feeds, and need be right only where it is ASCII. */
    static BitSet of(String name, String text) {
        List<String> lines = List.of(text.split("\n", -1));
        boolean pod = Dialects.of(new Source(name, text)) == Dialect.POD;
        BitSet shown = pod ? ofPod(lines) : ofRaku(lines);
        if (shown.isEmpty() || Dialects.suffix(name).equals("rakudoc") || name.endsWith(".toml")) {
            shown.set(0, lines.size());
        }
        return shown;
    }

    private static BitSet ofPod(List<String> lines) {
        BitSet shown = new BitSet();
        boolean inPod = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            inPod = isCommand(line) ? !line.startsWith("=cut") : inPod;
            shown.set(i, inPod || line.contains("ABSTRACT:") || line.startsWith("#pod"));
        }
        return shown;
    }

    private static BitSet ofRaku(List<String> lines) {
        BitSet shown = new BitSet();
        int open = 0;
        boolean inParagraph = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            // A declarator block runs on, and brings the declaration beside it into the API reference.
            inParagraph =
                    !line.isEmpty() && (inParagraph || isCommand(line) || line.contains("#|") || line.contains("#="));
            shown.set(i, open > 0 || inParagraph);
            if (line.startsWith("=begin")) {
                open++;
            } else if (line.startsWith("=end")) {
                open = Math.max(0, open - 1);
                inParagraph = false;
            }
        }
        return shown;
    }

    private static boolean isCommand(String line) {
        return line.length() > 1 && line.charAt(0) == '=' && Character.isLetter(line.charAt(1));
    }
}
