package dev.podbind.internal.read.pod;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.read.source.Source;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the Pod between code, and cuts it into paragraphs. */
final class ParagraphScanner {
    private static final Set<String> COMMANDS =
            Set.of("head1", "head2", "head3", "head4", "head5", "head6", "over", "item", "back", "begin", "end", "for");

    private final Source source;
    private final String text;
    private final Consumer<Diagnostic> diagnostics;
    private int start;
    private int line = 1;
    private boolean inPod;
    private final @Nullable PodTypos typos;

    /** An included section is Pod from its first line on, which {@code inPod} says. */
    ParagraphScanner(Source source, boolean inPod, @Nullable PodTypos typos, Consumer<Diagnostic> diagnostics) {
        this.typos = typos;
        this.inPod = inPod;
        this.source = source;
        this.text = source.text();
        this.diagnostics = diagnostics;
    }

    /**
     * Returns the next paragraph, or null at the end.
     *
     * @param inData whether lines that look like commands are nothing to warn of
     */
    @Nullable
    PodParagraph next(boolean inData) {
        int blankLines = 0;
        boolean afterBreak = true;
        while (start < text.length()) {
            if (atCut()) {
                if (!inPod) {
                    diagnostics.accept(
                            DiagnosticCode.STRAY_CUT.error(here(), "=cut stands outside Pod; it is skipped"));
                }
                if (typos != null) {
                    typos.cut(restOfLine(start + "=cut".length()), here());
                }
                inPod = false;
                afterBreak = true;
                blankLines = 0;
            } else if (inPod ? !atBlank() : PodParagraph.startsCommand(text, start)) {
                inPod = true;
                return paragraph(Math.max(1, blankLines), inData);
            } else if (inPod) {
                blankLines++;
            } else if (typos != null) {
                boolean blank = atBlank();
                if (afterBreak && !blank) {
                    typos.outside(start, here());
                }
                afterBreak = blank;
            }
            nextLine();
        }
        return null;
    }

    /** Whether the next region command closes a {@code =for} of this name, as PseudoPod lets it. */
    boolean endFollows(String name) {
        boolean pastHeading = false;
        for (int at = text.indexOf("\n=", start - 1); at >= 0; at = text.indexOf("\n=", at + 1)) {
            int end = text.indexOf('\n', at + 1);
            PodParagraph line = PodParagraph.of(text.substring(at + 1, end < 0 ? text.length() : end), here(), 1);
            if (line.command().equals("end")) {
                return line.content().isEmpty()
                        ? !pastHeading
                        : List.of("for", name).contains(line.firstWord());
            } else if (List.of("begin", "for", "cut").contains(line.command())) {
                break;
            }
            pastHeading |= line.command().startsWith("head");
        }
        return false;
    }

    private PodParagraph paragraph(int blankLines, boolean inData) {
        Position position = here();
        int first = start;
        boolean data = inData || text.startsWith("=for", start);
        for (nextLine(); start < text.length() && !atBlank() && !atCut(); nextLine()) {
            if (PodParagraph.startsCommand(text, start)) {
                String command = text.substring(start + 1, PodParagraph.wordEnd(text, start));
                if (typos != null && !data && isSwitch(first) && PodTypos.COMMANDS.contains(command)) {
                    // Perl would drop this command with the rest of the paragraph.
                    diagnostics.accept(DiagnosticCode.MISSING_BLANK_LINE
                            .warning(here(), "=" + command + " needs a blank line before it")
                            .withHint("it is obeyed here, but Perl's own tools pass over it"));
                    break;
                } else if (data ? command.equals("end") : COMMANDS.contains(command)) {
                    String message = "=" + command + " needs a blank line before it; here it is only text";
                    diagnostics.accept(DiagnosticCode.MISSING_BLANK_LINE.warning(here(), message));
                }
            }
        }
        return PodParagraph.of(text.substring(first, start - 1), position, blankLines);
    }

    /** Whether the paragraph at this offset only says that Pod starts, or in which encoding. */
    private boolean isSwitch(int offset) {
        String command = text.substring(offset, PodParagraph.wordEnd(text, offset));
        return (command.equals("=pod") || command.equals("=encoding")) && text.indexOf('\n', offset) == start - 1;
    }

    private String restOfLine(int from) {
        int end = text.indexOf('\n', from);
        return text.substring(from, end < 0 ? text.length() : end);
    }

    private boolean atCut() {
        int end = start + "=cut".length();
        return text.startsWith("=cut", start) && (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)));
    }

    private boolean atBlank() {
        int at = start;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            at++;
        }
        return at == text.length() || text.charAt(at) == '\n';
    }

    private void nextLine() {
        int end = text.indexOf('\n', start);
        start = (end < 0 ? text.length() : end) + 1;
        line++;
    }

    /** Returns the range of the line at hand. */
    private Position here() {
        int end = text.indexOf('\n', start);
        int length = Math.max(0, (end < 0 ? text.length() : end) - start);
        return new Position(source.name(), line, 1, line, 1 + length);
    }
}
