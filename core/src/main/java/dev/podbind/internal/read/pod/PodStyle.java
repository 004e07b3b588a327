package dev.podbind.internal.read.pod;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.source.Source;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds what podchecker objects to although the reader sees what was meant. Only {@code check --strict} runs it. */
final class PodStyle {

    private final Consumer<Diagnostic> diagnostics;
    private final Map<String, Integer> targets = new HashMap<>();
    private final Map<String, Position> links = new LinkedHashMap<>();
    private final Deque<String> regions = new ArrayDeque<>();
    private final Deque<String> firstItems = new ArrayDeque<>();
    private final BitSet levels = new BitSet();
    private @Nullable PodParagraph previous;
    private boolean inName;

    private PodStyle(Consumer<Diagnostic> diagnostics) {
        this.diagnostics = diagnostics;
    }

    static void check(Source written, Consumer<Diagnostic> diagnostics) {
        Source source = ShellScript.unwrapped(written);
        PodStyle style = new PodStyle(diagnostics);
        style.lines(source);
        ParagraphScanner scanner = new ParagraphScanner(source, false, null, PodStyle::ignore);
        for (PodParagraph next = scanner.next(false); next != null; next = scanner.next(false)) {
            style.paragraph(next);
        }
        style.links.forEach((target, position) -> {
            int count = style.targets.getOrDefault(target, 0);
            if (count > 1) {
                style.warn(
                        position,
                        count + " headings or items are called \"" + target + "\"",
                        "rename all but the one that this link means");
            }
        });
    }

    private void lines(Source source) {
        boolean inPod = false;
        boolean encodingKnown = false;
        String[] lines = source.text().split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            String line = lines[i];
            Position position = new Position(source.name(), i + 1, 1);
            if (PodParagraph.startsCommand(line, 0)) {
                inPod = !line.startsWith("=cut");
                String rest = inPod ? "" : line.substring("=cut".length()).strip();
                if (!rest.isEmpty() && !Character.isLetterOrDigit(rest.charAt(0))) {
                    warn(position, "=cut takes no text", "move it to the next line");
                }
            } else if (inPod && !line.isEmpty() && line.isBlank() && !isWithinCode(lines, i)) {
                warn(position, "this line holds only white space, which older tools do not take for blank", "empty it");
            }
            encodingKnown |= line.startsWith("=encoding");
            if (inPod && !encodingKnown && line.chars().anyMatch(c -> c > '~')) {
                encodingKnown = true;
                warn(
                        position,
                        "no =encoding stands before this text, which is not ASCII",
                        "start the Pod with =encoding");
            }
        }
    }

    private static boolean isWithinCode(String[] lines, int index) {
        return index + 1 < lines.length && isIndented(lines[index - 1]) && isIndented(lines[index + 1]);
    }

    private static boolean isIndented(String line) {
        return !line.isEmpty() && PodParagraph.isSpace(line.charAt(0));
    }

    private void paragraph(PodParagraph paragraph) {
        String command = paragraph.command();
        if (command.equals("begin")) {
            regions.push(paragraph.firstWord());
        } else if (command.equals("end")) {
            regions.poll();
        } else if (!regions.isEmpty() && !regions.element().startsWith(":")) {
            return;
        } else if (command.length() == "headN".length()
                && command.startsWith("head")
                && Character.isDigit(command.charAt(4))) {
            heading(paragraph, command.charAt(4) - '0');
        } else if (command.equals("over")) {
            firstItems.push("");
        } else if (command.equals("item") || command.equals("back")) {
            inList(paragraph);
        } else if (command.isEmpty() && !paragraph.isIndented()) {
            codes(MarkupScanner.scan(paragraph, PodStyle::ignore), "");
        } else if (command.isEmpty() && inName) {
            warn(paragraph.position(), "the NAME section holds code, which whatis cannot read", "do not indent it");
        }
        previous = command.equals("pod") || command.equals("encoding") ? previous : paragraph;
    }

    private void heading(PodParagraph heading, int level) {
        if (level > 1 && !levels.get(level - 1)) {
            warn(
                    heading.position(),
                    "this =head" + level + " has no =head" + (level - 1) + " before it",
                    "go down one level at a time");
        }
        levels.set(level);
        if (previous != null
                && previous.command().startsWith("head")
                && previous.command().compareTo(heading.command()) >= 0) {
            warn(previous.position(), "this section is empty", "give it text, or remove its heading");
        }
        inName = level == 1 && heading.content().equals("NAME");
        target(heading);
    }

    private void inList(PodParagraph paragraph) {
        boolean ends = paragraph.command().equals("back");
        if (previous != null && ends && previous.command().equals("over")) {
            warn(previous.position(), "this list is empty", "remove its =over and =back");
        } else if (previous != null && previous.command().equals("item") && isMark(previous.content())) {
            warn(previous.position(), "this =item is empty", "give it text, or remove it");
        }
        if (ends) {
            firstItems.poll();
            return;
        }
        String first = Objects.requireNonNullElse(firstItems.poll(), "");
        firstItems.push(first.isEmpty() ? "=" + paragraph.content() : first);
        String content = paragraph.content();
        if (isNumber(content)
                && (first.isEmpty() ? !content.replace(".", "").equals("1") : !isMark(first.substring(1)))) {
            warn(
                    paragraph.position(),
                    "this number is a term here, which Perl's own tools refuse",
                    "write Z<> before it");
        }
        target(paragraph);
    }

    private static boolean isMark(String item) {
        return item.isEmpty() || item.equals("*") || isNumber(item);
    }

    private static boolean isNumber(String item) {
        String digits = item.endsWith(".") ? item.substring(0, item.length() - 1) : item;
        return !digits.isEmpty() && digits.chars().allMatch(Character::isDigit);
    }

    private void target(PodParagraph paragraph) {
        List<Markup> markup = MarkupScanner.scan(paragraph, PodStyle::ignore);
        codes(markup, "");
        targets.merge(plain(markup), 1, Integer::sum);
    }

    private void codes(List<Markup> markup, String around) {
        for (Markup piece : markup) {
            if (piece instanceof Markup.Code code) {
                char letter = code.letter();
                if ("BICFS".indexOf(letter) >= 0 && around.indexOf(letter) >= 0) {
                    warn(code.position(), letter + "<> stands inside another " + letter + "<>", "remove the inner one");
                } else if (letter == 'X' && plain(code.content()).isEmpty()) {
                    warn(code.position(), "this X<> is empty", "give it a term, or remove it");
                } else if (letter == 'L' && !code.content().isEmpty()) {
                    link(code);
                }
                codes(code.content(), around + letter);
            }
        }
    }

    private void link(Markup.Code link) {
        StringBuilder literals = new StringBuilder();
        for (Markup piece : link.content()) {
            literals.append(piece instanceof Markup.Literal literal ? literal.text() : "_");
        }
        String written = literals.toString();
        int bar = written.indexOf('|');
        if (!written.equals(written.strip())) {
            warn(link.position(), "this link starts or ends with white space", "remove it");
        } else if (bar > 0 && written.lastIndexOf('/', bar) >= 0) {
            warn(link.position(), "the text of this link holds a slash", "write it as E<sol>");
        }
        for (Span span : new CodeReader(Flavour.COMMON, PodStyle::ignore).read(List.of(link))) {
            if (span instanceof Span.Link read && read.destination() instanceof Destination.Section section) {
                links.putIfAbsent(section.name(), link.position());
            }
        }
    }

    private static String plain(List<Markup> markup) {
        return Span.oneLine(Span.plain(new CodeReader(Flavour.COMMON, PodStyle::ignore).read(markup)));
    }

    private static void ignore(Diagnostic unused) {
        // The parser reports the faults in the markup.
    }

    private void warn(Position position, String message, String hint) {
        diagnostics.accept(DiagnosticCode.STYLE.warning(position, message).withHint(hint));
    }
}
