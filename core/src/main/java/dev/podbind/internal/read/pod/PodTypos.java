package dev.podbind.internal.read.pod;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.read.source.Source;
import dev.podbind.internal.read.source.Spelling;
import dev.podbind.internal.read.source.TypoHeuristics;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Names the slips after which Pod is still valid, but text vanishes or changes its role. */
final class PodTypos {
    static final List<String> COMMANDS = List.of(
            "head1",
            "head2",
            "head3",
            "head4",
            "head5",
            "head6",
            "item",
            "over",
            "back",
            "begin",
            "end",
            "for",
            "pod",
            "cut",
            "encoding");

    private final Source source;
    private final Consumer<Diagnostic> diagnostics;
    private final boolean allDocumentation;
    private boolean strayTextNamed;
    private boolean begun;
    private boolean afterCode;
    private @Nullable Boolean aboutPod;

    PodTypos(Source source, Consumer<Diagnostic> diagnostics) {
        this.source = source;
        this.diagnostics = diagnostics;
        this.allDocumentation = source.suffix().equals("pod");
    }

    /** Returns advice for a command that Pod lacks, or "". */
    static String hintFor(PodParagraph paragraph) {
        String command = paragraph.command();
        String nearest = Spelling.nearest(command.equals("head") ? command + paragraph.firstWord() : command, COMMANDS);
        for (String known : COMMANDS) {
            if (command.startsWith(known)
                    && command.length() > known.length()
                    && !Character.isLowerCase(command.charAt(known.length()))) {
                return "did you mean =" + known + " " + command.substring(known.length()) + ", with a space?";
            }
        }
        nearest = nearest == null ? Spelling.nearest(command, COMMANDS) : nearest;
        return nearest == null ? "" : "did you mean =" + nearest + "?";
    }

    /** Looks at a line outside Pod that follows a blank one, a {@code =cut} or the start of the file. */
    void outside(int start, Position position) {
        String text = source.text();
        String command = looseCommand(text, start);
        if (command != null && !strayTextNamed && (allDocumentation || !isAboutPod())) {
            strayTextNamed = true;
            loose(command, position, "so it starts no Pod, and its text is left out");
        } else if (allDocumentation && !strayTextNamed && !begun) {
            // Whoever writes =cut means to leave out what follows, so only the top of the file is looked at.
            int end = start;
            // The first lines tell; reading on to a blank line could take quadratic time.
            for (int lines = 0; lines < 4 && end < text.length() && text.charAt(end) != '\n'; lines++) {
                int next = text.indexOf('\n', end);
                end = next < 0 ? text.length() : next + 1;
                if (text.startsWith("=", end)) {
                    break;
                }
            }
            if (TypoHeuristics.isProse(text.substring(start, end))) {
                strayTextNamed = true;
                diagnostics.accept(DiagnosticCode.STRAY_TEXT
                        .warning(position, "this text stands above the first command, so it is left out")
                        .withHint("put =pod and a blank line before it, or # if it is a comment"));
            }
        }
    }

    void cut(String rest, Position position) {
        strayTextNamed = false;
        begun = true;
        String text = rest.strip();
        if (!text.isEmpty() && Character.isLetterOrDigit(text.charAt(0))) {
            leftOut("=cut", position);
        }
    }

    /** Looks at a paragraph of Pod that is no region's data. */
    void paragraph(PodParagraph paragraph) {
        String text = paragraph.text();
        int lineEnd = text.indexOf('\n');
        switch (paragraph.command()) {
            case "" -> text(paragraph, lineEnd);
            case "pod" -> {
                if (!paragraph.content().isEmpty()) {
                    leftOut("=pod", paragraph.position());
                }
            }
            case "encoding", "end" -> {
                String rest = paragraph.afterFirstWord().content();
                if (!rest.isEmpty() && !rest.equals("=pod")) {
                    leftOut("=" + paragraph.command() + " " + paragraph.firstWord(), paragraph.position());
                }
            }
            case "begin" -> {
                boolean hidden = paragraph.firstWord().equalsIgnoreCase("comment");
                if (lineEnd > paragraph.contentStart() && !hidden && !text.startsWith("=", lineEnd + 1)) {
                    leftOut("=begin " + paragraph.firstWord(), paragraph.position());
                }
            }
            default -> runOn(paragraph, lineEnd);
        }
        afterCode = paragraph.isIndented();
    }

    private void text(PodParagraph paragraph, int lineEnd) {
        String text = paragraph.text();
        String command = looseCommand(text, 0);
        if (command != null && !(afterCode && paragraph.isIndented()) && !isAboutPod()) {
            loose(command, paragraph.position(), "so it is shown as " + (paragraph.isIndented() ? "code" : "text"));
        } else if (lineEnd > 0
                && !paragraph.isIndented()
                && (text.startsWith("|", lineEnd + 1) || text.startsWith("-", lineEnd + 1))
                && TypoHeuristics.isMarkdownRule(secondLine(text, lineEnd))) {
            diagnostics.accept(DiagnosticCode.BAD_TABLE
                    .warning(paragraph.position(), "Pod has no tables, so these rows run together as one paragraph")
                    .withHint("indent them to keep their lines"));
        }
    }

    private void runOn(PodParagraph paragraph, int lineEnd) {
        // After a bullet or a number, the text reads as it should.
        boolean term = paragraph.command().equals("item")
                && !paragraph.content().isEmpty()
                && "*[0123456789".indexOf(paragraph.content().charAt(0)) < 0;
        if (lineEnd > paragraph.contentStart()
                && (term || paragraph.command().startsWith("head"))
                && TypoHeuristics.runsOn(
                        paragraph.text().substring(0, lineEnd), secondLine(paragraph.text(), lineEnd))) {
            Position command = paragraph.position();
            diagnostics.accept(DiagnosticCode.MISSING_BLANK_LINE
                    .warning(
                            new Position(command.file(), command.line() + 1, 1),
                            "this line is read as part of the =" + paragraph.command() + " above it")
                    .withHint("put a blank line between them"));
        }
    }

    private static String secondLine(String text, int firstEnd) {
        int end = text.indexOf('\n', firstEnd + 1);
        return text.substring(firstEnd + 1, end < 0 ? text.length() : end);
    }

    /** Returns the command on a line that would be one but for white space before or after its sign, or null. */
    private static @Nullable String looseCommand(String text, int start) {
        int sign = skipBlanks(text, start);
        if (!text.startsWith("=", sign)) {
            return null;
        }
        int word = skipBlanks(text, sign + 1);
        String command = text.substring(word, PodParagraph.wordEnd(text, word));
        // A line of code may go on with "= pod" or "= end".
        boolean plain = word == sign + 1
                || (sign == start
                        && (command.startsWith("head")
                                || command.equals("item")
                                || command.equals("over")
                                || command.equals("back")));
        return word > start + 1 && plain && COMMANDS.contains(command) ? command : null;
    }

    private static int skipBlanks(String text, int from) {
        int at = from;
        while (at < text.length() && " \t\u00a0".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    /** In a document that speaks of Pod or its commands, an indented command is an example. */
    private boolean isAboutPod() {
        if (aboutPod == null) {
            String text = source.text();
            aboutPod = text.contains("Pod")
                    || text.contains("POD")
                    || text.contains(" pod")
                    || text.contains("C<=head")
                    || text.contains("C<=item")
                    || text.contains("C<=for")
                    || text.contains("C<=begin");
        }
        return aboutPod;
    }

    private void loose(String command, Position position, String outcome) {
        diagnostics.accept(DiagnosticCode.INDENTED_COMMAND
                .warning(position, "white space keeps this =" + command + " from being a command, " + outcome)
                .withHint("start the line with =" + command));
    }

    private void leftOut(String command, Position position) {
        diagnostics.accept(DiagnosticCode.STRAY_TEXT
                .warning(position, "the text after " + command + " is left out")
                .withHint(
                        command.equals("=cut")
                                ? "move it above the =cut, or put # before it"
                                : "put a blank line before that text"));
    }
}
