package dev.podbind.internal.read.pod;

import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.Lines;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.source.PageName;
import dev.podbind.internal.read.source.Reader;
import dev.podbind.internal.read.source.Source;
import dev.podbind.layout.Block;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds a document from Pod's paragraphs. After a markup error it reports, keeps the text and goes on. */
public final class PodParser {
    private final Consumer<Diagnostic> diagnostics;
    private final CodeReader codes;
    private final @Nullable Weaver weaver;
    private final @Nullable PseudoPodChapter chapter;
    private final OpenContainers open;

    /** Verbatim or data paragraphs that follow one another, and so are one. */
    private final StringBuilder joined = new StringBuilder();

    private @Nullable Position joinedStart;
    private String manualSection = "";

    private PodParser(
            Flavour flavour,
            @Nullable Weaver weaver,
            @Nullable PseudoPodChapter chapter,
            Consumer<Diagnostic> diagnostics) {
        this.diagnostics = diagnostics;
        this.weaver = weaver;
        this.chapter = chapter;
        this.codes = new CodeReader(flavour, diagnostics);
        this.open = new OpenContainers(diagnostics);
    }

    /** Reads Pod as perlpodspec has it. */
    public static Document parseStrictly(Source source, Consumer<Diagnostic> diagnostics) {
        PodParser parser = new PodParser(Flavour.STRICT, null, null, diagnostics);
        parser.read(source, 0);
        return new Document(Dialect.POD, parser.open.finish());
    }

    /** Reads Pod as people write it: also for Pod::Weaver, or as PseudoPod. */
    static Document parse(Source source, Reader.Context context) {
        Flavour flavour = Flavour.of(source.text());
        Consumer<Diagnostic> diagnostics = context.diagnostics();
        PseudoPodChapter chapter =
                flavour == Flavour.PSEUDOPOD ? new PseudoPodChapter(source, context, diagnostics) : null;
        Weaver weaver = new Weaver(context.options().collected());
        PodParser parser = new PodParser(flavour, weaver, chapter, diagnostics);
        parser.read(source, 0);
        List<Element> body = parser.open.finish();
        Document woven = weaver.weave(
                chapter != null || source.text().contains(PodDirectives.REGION)
                        ? new PodDirectives(context).elements(body)
                        : body,
                source,
                parser.codes);
        Document document = woven.withFacts(woven.facts().withPage(woven.facts().name(), parser.manualSection));
        return chapter == null ? document : chapter.document(document);
    }

    /** Reads a file as it would be read if a PseudoPod chapter included it. Its faults are reported when one does. */
    static Document parseAsSection(Source source) {
        Consumer<Diagnostic> ignored = fault -> {};
        PseudoPodChapter chapter = new PseudoPodChapter(source, null, ignored);
        PodParser parser = new PodParser(Flavour.PSEUDOPOD, new Weaver(Map.of()), chapter, ignored);
        parser.read(source, 1);
        return chapter.document(new Document(Dialect.POD, parser.open.finish()));
    }

    private void read(Source source, int depth) {
        PodTypos typos = weaver == null ? null : new PodTypos(source, diagnostics);
        ParagraphScanner scanner = new ParagraphScanner(source, depth > 0, typos, diagnostics);
        for (PodParagraph next = scanner.next(inData()); next != null; next = scanner.next(inData())) {
            if (typos != null
                    && (!inData() || next.command().equals("end"))
                    && !(open.innermost() instanceof PseudoPodRegion)) {
                typos.paragraph(next);
            }
            Source section =
                    chapter != null && open.innermost() instanceof Container.Root ? chapter.section(next) : null;
            if (section != null) {
                Limits.NESTED_PLACEMENTS.check(depth + 1, next.position());
                endJoined();
                read(section, depth + 1);
            } else if (chapter != null && next.command().equals("for") && scanner.endFollows(next.firstWord())) {
                endJoined();
                beginWithText(next);
            } else {
                paragraph(next);
            }
        }
        endJoined();
    }

    private void paragraph(PodParagraph paragraph) {
        String command = paragraph.command();
        if (command.equals("pod") || command.equals("encoding")) {
            return;
        }
        boolean regionCommand = command.equals("begin") || command.equals("end") || command.equals("for");
        boolean keepsLines = command.isEmpty()
                && open.innermost() instanceof OpenRegion region
                && region.keepsLines()
                && !paragraph.text().startsWith("Z<")
                && !paragraph.text().startsWith("X<");
        if (inData() ? !regionCommand : keepsLines || paragraph.isIndented()) {
            join(paragraph);
            return;
        }
        endJoined();
        if (open.innermost() instanceof PseudoPodRegion listing
                && listing.keepsLines()
                && (command.startsWith("head") || command.equals("begin"))) {
            // Left open, it would set the rest of the chapter as code.
            error(
                    listing.position(),
                    DiagnosticCode.UNCLOSED_REGION,
                    "=begin " + listing.name() + " has no =end before line "
                            + paragraph.position().line());
            open.pop();
        }
        switch (command) {
            case "" -> text(paragraph);
            case "head1", "head2", "head3", "head4", "head5", "head6" -> heading(paragraph);
            case "over" -> over(paragraph);
            case "item" -> item(paragraph);
            case "back" -> back(paragraph);
            case "begin" -> begin(paragraph, true);
            case "end" ->
                open.end(paragraph, chapter != null && List.of("", "for").contains(paragraph.firstWord()));
            case "for" -> {
                noteManualSection(paragraph);
                if (beginWithText(paragraph)) {
                    open.pop();
                }
            }
            default -> otherCommand(paragraph);
        }
    }

    /** Reads a line such as {@code =for comment manual section: 8}, which some projects' builds obey. */
    private void noteManualSection(PodParagraph paragraph) {
        int end = paragraph.text().indexOf('\n');
        String line = (end < 0 ? paragraph.text() : paragraph.text().substring(0, end))
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ');
        for (String words : List.of("manual section", "man section")) {
            int at = line.indexOf(words);
            String section = at < 0
                    ? ""
                    : line.substring(at + words.length()).replace(':', ' ').strip();
            if (manualSection.isEmpty() && PageName.isSection(section)) {
                manualSection = section;
            }
        }
    }

    private void text(PodParagraph paragraph) {
        if (open.innermost() instanceof OpenRegion region) {
            region.text(paragraph, codes);
        } else {
            open.innermost().add(new Element.Paragraph(codes.read(paragraph)));
        }
    }

    private void otherCommand(PodParagraph paragraph) {
        String command = paragraph.command();
        if (weaver != null && weaver.collects(command) && !paragraph.content().isEmpty()) {
            open.closeLists("the heading on line " + paragraph.position().line());
            open.innermost().add(weaver.entry(command, codes.read(paragraph)));
        } else if (chapter != null && command.equals("head0")) {
            if (!chapter.takeTitle(paragraph, codes)) {
                heading(paragraph);
            }
        } else if (chapter != null && command.equals("author")) {
            open.innermost().add(chapter.author(codes.read(paragraph)));
        } else if (open.innermost() instanceof PseudoPodRegion table
                && table.is("table")
                && List.of("headrow", "bodyrows", "row", "cell").contains(command)) {
            table.tableCommand(paragraph, codes);
        } else {
            diagnostics.accept(DiagnosticCode.UNKNOWN_COMMAND
                    .error(paragraph.position(), "Pod has no command =" + command + "; it is shown as text")
                    .withHint(PodTypos.hintFor(paragraph)));
            addAsText(paragraph.text(), paragraph);
        }
    }

    private void join(PodParagraph paragraph) {
        if (joinedStart == null) {
            joinedStart = paragraph.position();
        } else {
            joined.append("\n".repeat(paragraph.blankLinesBefore() + 1));
        }
        joined.append(paragraph.text());
    }

    private void endJoined() {
        if (joinedStart == null) {
            return;
        }
        String text = joined.toString();
        if (inData()) {
            open.innermost().add(new Element.Data(text, joinedStart));
        } else if (open.innermost() instanceof PseudoPodRegion block) {
            block.lines(text, joinedStart, codes);
        } else {
            open.innermost()
                    .add(new Element.Verbatim(
                            Block.Code.Kind.CODE,
                            Element.Verbatim.UNKNOWN_LANGUAGE,
                            codes.verbatim(text, joinedStart)));
        }
        joined.setLength(0);
        joinedStart = null;
    }

    private void heading(PodParagraph paragraph) {
        open.closeLists("the heading on line " + paragraph.position().line());
        if (paragraph.content().isEmpty()) {
            diagnostics.accept(DiagnosticCode.BAD_COMMAND.warning(paragraph.position(), "this heading has no text"));
        } else {
            open.innermost()
                    .add(new Element.Heading(Math.max(1, paragraph.command().charAt(4) - '0'), codes.read(paragraph)));
        }
    }

    private void over(PodParagraph paragraph) {
        open.push(new OpenList(paragraph.position(), false, diagnostics), paragraph);
        String indent = paragraph.content();
        if (!indent.isEmpty() && !isPositiveNumber(indent)) {
            error(paragraph.position(), DiagnosticCode.BAD_COMMAND, "=over takes a number above 0, or nothing");
            PodParagraph rest = Character.isDigit(indent.charAt(0)) ? paragraph.afterFirstWord() : paragraph;
            addAsText(rest.content(), paragraph);
            ((OpenList) open.innermost()).excuseOpeningText();
        }
    }

    private static boolean isPositiveNumber(String text) {
        boolean positive = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.' ? text.indexOf('.') != i || i == text.length() - 1 : c < '0' || c > '9') {
                return false;
            }
            positive |= c > '0';
        }
        return positive;
    }

    private void item(PodParagraph paragraph) {
        if (!(open.innermost() instanceof OpenList)) {
            if (!open.hasList()) {
                error(
                        paragraph.position(),
                        DiagnosticCode.STRAY_ITEM,
                        "=item stands outside a list; put =over before it");
            }
            open.push(new OpenList(paragraph.position(), true, diagnostics), paragraph);
        }
        OpenList list = (OpenList) open.innermost();
        if (chapter == null || !list.countedItem(paragraph, codes)) {
            list.item(paragraph, codes);
        }
    }

    private void back(PodParagraph paragraph) {
        if (open.innermost() instanceof OpenList) {
            open.pop();
        } else {
            error(paragraph.position(), DiagnosticCode.STRAY_BACK, "=back has no =over to close");
        }
        if (!paragraph.content().isEmpty()) {
            error(
                    paragraph.position(),
                    DiagnosticCode.BAD_COMMAND,
                    "=back takes no text; is a blank line missing after it?");
            addAsText(paragraph.content(), paragraph);
        }
    }

    private boolean begin(PodParagraph paragraph, boolean titled) {
        String name = paragraph.firstWord();
        if (name.isEmpty()) {
            error(
                    paragraph.position(),
                    DiagnosticCode.BAD_COMMAND,
                    "=" + paragraph.command() + " needs the name of a format");
            return false;
        }
        if (weaver != null && !inData() && name.equals(MarkedList.NAME)) {
            open.push(new MarkedList(paragraph.position(), diagnostics), paragraph);
        } else if (!inData() && isBookBlock(name, titled)) {
            open.push(new PseudoPodRegion(paragraph, titled, codes), paragraph);
        } else {
            open.push(new OpenRegion(name, paragraph.position()), paragraph);
        }
        return true;
    }

    /** Call-outs are for any Pod, but a bare {@code =for note} is how maintainers write to each other. */
    private boolean isBookBlock(String name, boolean delimited) {
        return chapter != null
                ? PseudoPodRegion.isNamed(name)
                : weaver != null && PseudoPodRegion.isCallout(name) && (delimited || name.startsWith(":"));
    }

    /** Opens the region of a {@code =for}, whose paragraph holds its first text. */
    private boolean beginWithText(PodParagraph paragraph) {
        if (!begin(paragraph, false)) {
            return false;
        }
        PodParagraph rest = paragraph.afterFirstWord();
        if (!rest.content().isEmpty() && inData()) {
            Position start = Lines.advance(rest.position(), rest.text(), rest.contentStart());
            open.innermost().add(new Element.Data(rest.content(), start));
        } else if (!rest.content().isEmpty()) {
            text(rest);
        }
        return true;
    }

    private boolean inData() {
        return open.innermost() instanceof OpenRegion region && region.holdsData();
    }

    private void addAsText(String text, PodParagraph paragraph) {
        open.innermost().add(new Element.Paragraph(List.of(new Span.Text(text, paragraph.position()))));
    }

    private void error(Position position, DiagnosticCode code, String message) {
        diagnostics.accept(code.error(position, message));
    }
}
