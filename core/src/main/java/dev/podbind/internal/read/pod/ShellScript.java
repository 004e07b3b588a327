package dev.podbind.internal.read.pod;

import dev.podbind.internal.read.source.Source;

/** Frees Pod from the ways in which scripts in other languages hide it. Every line keeps its number. */
final class ShellScript {
    private ShellScript() {}

    static Source unwrapped(Source source) {
        String text = source.text();
        boolean foreign = text.startsWith("#!")
                ? !text.substring(0, text.indexOf('\n') + 1).contains("perl")
                : source.name().endsWith("sh");
        if (!foreign) {
            return source;
        }
        String[] lines = text.split("\n", -1);
        endHereDocuments(lines);
        if (!text.contains("\n=head1")) {
            uncomment(lines);
        }
        return new Source(source.name(), String.join("\n", lines));
    }

    /** The word that ends a here-document ends the Pod in it, with or without {@code =cut}. */
    private static void endHereDocuments(String[] lines) {
        String terminator = "";
        boolean inPod = false;
        for (int i = 0; i < lines.length; i++) {
            String line = lines[i];
            if (!terminator.isEmpty() && line.strip().equals(terminator)) {
                lines[i] = inPod ? "=cut" : "";
                terminator = "";
                inPod = false;
            } else if (PodParagraph.startsCommand(line, 0)) {
                inPod = !line.startsWith("=cut");
            } else if (!inPod && line.contains("<<")) {
                terminator = terminator(line.substring(line.indexOf("<<") + 2));
            }
        }
    }

    private static String terminator(String afterArrows) {
        String rest = (afterArrows.startsWith("-") ? afterArrows.substring(1) : afterArrows).strip();
        return rest.substring(0, PodParagraph.wordEnd(rest, 0))
                .replace("'", "")
                .replace("\"", "")
                .replace("\\", "");
    }

    /** Pod in comments starts at a commented command, and runs to {@code =cut} or the next line of code. */
    private static void uncomment(String[] lines) {
        boolean inPod = false;
        for (int i = 0; i < lines.length; i++) {
            if (lines[i].startsWith("#")) {
                String bare = lines[i].substring(lines[i].startsWith("# ") ? 2 : 1);
                inPod |= PodParagraph.startsCommand(bare, 0);
                lines[i] = inPod ? bare : lines[i];
                inPod &= !bare.startsWith("=cut");
            } else if (inPod && !lines[i].isBlank()) {
                lines[i] = "=cut";
                inPod = false;
            }
        }
    }
}
