package dev.podbind.internal.read.pod;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.IndexTerms;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.source.Entities;
import dev.podbind.layout.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives formatting codes their meaning. */
final class CodeReader {
    private final Consumer<Diagnostic> diagnostics;
    private final Flavour flavour;
    private boolean inLink;

    CodeReader(Flavour flavour, Consumer<Diagnostic> diagnostics) {
        this.flavour = flavour;
        this.diagnostics = diagnostics;
    }

    boolean isStrict() {
        return flavour == Flavour.STRICT;
    }

    List<Span> read(PodParagraph paragraph) {
        List<Span> spans = read(MarkupScanner.scan(paragraph, diagnostics));
        return flavour == Flavour.PSEUDOPOD ? PseudoPodCodes.withDashes(spans) : spans;
    }

    /** Reads verbatim lines. In PseudoPod they may hold codes, but what is not plainly one is just text. */
    List<Span> verbatim(String text, Position start) {
        if (flavour != Flavour.PSEUDOPOD) {
            return List.of(new Span.Text(text, start));
        }
        return new VerbatimCodes(text, start).read();
    }

    List<Span> read(List<Markup> markup) {
        List<Span> spans = new ArrayList<>(markup.size());
        for (Markup piece : markup) {
            if (piece instanceof Markup.Literal literal) {
                spans.add(new Span.Text(literal.text(), literal.position()));
            } else if (piece instanceof Markup.Code code) {
                add(code, spans);
            }
        }
        return spans;
    }

    private void add(Markup.Code code, List<Span> spans) {
        if (!code.closed() && "EXZ".indexOf(code.letter()) >= 0) {
            addAsWritten(code, spans); // These would swallow the rest of the paragraph.
            return;
        } else if (flavour == Flavour.PSEUDOPOD && PseudoPodCodes.add(code, this, spans)) {
            return;
        } else if (flavour != Flavour.STRICT && code.letter() == 'U') {
            spans.add(new Span.Styled(Style.UNDERLINE, read(code.content())));
            return;
        } else if (flavour != Flavour.STRICT
                && code.letter() == 'A'
                && code.closed()
                && code.content().size() == 1
                && code.content().get(0) instanceof Markup.Literal name
                && name.text().matches("[\\w-]+")) {
            List<Span> written = new ArrayList<>();
            addAsWritten(code, written);
            spans.add(new Span.Link(new Destination.Alias(name.text(), true), written, code.position()));
            return;
        }
        switch (code.letter()) {
            case 'B' -> spans.add(new Span.Styled(Style.BOLD, read(code.content())));
            case 'I' -> spans.add(new Span.Styled(Style.ITALIC, read(code.content())));
            case 'C' -> spans.add(new Span.Styled(Style.CODE, read(code.content())));
            case 'F' -> spans.add(new Span.Styled(Style.FILE_NAME, read(code.content())));
            case 'S' -> spans.add(new Span.Spaced(false, read(code.content())));
            case 'E' -> addEscape(code, spans);
            case 'X' -> addIndexEntry(code, spans);
            case 'L' -> addLink(code, spans);
            case 'Z' -> {
                if (!code.content().isEmpty()) {
                    diagnostics.accept(DiagnosticCode.BAD_CODE.warning(
                            code.position(), "Z<> should be empty; its text is not shown"));
                }
            }
            default -> {
                String message =
                        "Pod has no code " + code.letter() + "<>; to show this text, write " + code.letter() + "E<lt>";
                diagnostics.accept(DiagnosticCode.UNKNOWN_CODE.error(code.position(), message));
                addAsWritten(code, spans);
            }
        }
    }

    private void addEscape(Markup.Code code, List<Span> spans) {
        String name = code.content().size() == 1 && code.content().get(0) instanceof Markup.Literal literal
                ? literal.text()
                : "";
        String characters =
                name.isEmpty() ? null : Character.isDigit(name.charAt(0)) ? numbered(name) : Entities.named(name);
        if (characters == null && name.startsWith("x")) {
            characters = numbered("0" + name); // Not in perlpodspec, but Perl's own parser takes it.
        }
        if (characters == null) {
            String message = "E<" + Span.oneLine(name) + "> is not the name or number of a character";
            diagnostics.accept(DiagnosticCode.UNKNOWN_ENTITY.error(code.position(), message));
            addAsWritten(code, spans);
        } else {
            spans.add(new Span.Text(characters, code.position()));
        }
    }

    private static @Nullable String numbered(String number) {
        boolean hexadecimal = number.startsWith("0x") || number.startsWith("0X");
        int radix = hexadecimal ? 16 : number.startsWith("0") ? 8 : 10;
        try {
            int codePoint = Integer.parseInt(hexadecimal ? number.substring(2) : number, radix);
            return Character.isValidCodePoint(codePoint) && number.indexOf('+') < 0
                    ? Character.toString(codePoint)
                    : null;
        } catch (NumberFormatException malformed) {
            return null;
        }
    }

    /** Perl's manual writes a subentry after a comma and a space, as in {@code X<operator, binary>}. */
    private void addIndexEntry(Markup.Code code, List<Span> spans) {
        List<Span> text = read(code.content());
        int most = Span.oneLine(Span.plain(text)).contains(", see ") ? 3 : 2;
        Span.IndexEntry entry = IndexTerms.entry(IndexTerms.split(text, ", ", most), false, code.position());
        if (!entry.terms().isEmpty()) {
            spans.add(entry);
        }
    }

    private void addLink(Markup.Code code, List<Span> spans) {
        boolean nested = inLink;
        inLink = true;
        List<Span> link = new LinkParser(this, code.position(), diagnostics).parse(code.content());
        inLink = nested;
        if (nested) {
            diagnostics.accept(DiagnosticCode.BAD_LINK.error(code.position(), "a link cannot stand inside a link"));
        }
        for (Span span : link) {
            spans.addAll(nested && span instanceof Span.Link ? span.content() : List.of(span));
        }
    }

    private void addAsWritten(Markup.Code code, List<Span> spans) {
        String space = code.brackets() > 1 ? " " : "";
        spans.add(new Span.Text(code.letter() + "<".repeat(code.brackets()) + space, code.position()));
        spans.addAll(read(code.content()));
        if (code.closed()) {
            spans.add(new Span.Text(space + ">".repeat(code.brackets()), code.position()));
        }
    }
}
