package dev.podbind.internal.read.rakudoc.syntax;

import dev.podbind.Diagnostic;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lines as blocks and directives. */
public final class BlockParser {
    private static final Set<String> WITH_ARGUMENT = Set.of("config", "counter", "place", "encoding");
    private static final Pattern PICTURE_WITH_SPACES = Pattern.compile(
            "(?i)(?:file:)?(?:\\.{1,2}/){0,9}[^\\s:.]++(?: [^\\s:.]++){1,9}\\.(?:png|jpe?g|svg|gif|webp|pdf)(?!\\S)");
    private static final Set<String> TABLE_PARTS = Set.of("row", "column", "cell");

    private final LineCursor lines;
    private final Consumer<Diagnostic> diagnostics;
    private final Deque<BlockType> open = new ArrayDeque<>();

    public BlockParser(List<Line> lines, Consumer<Diagnostic> diagnostics) {
        this.lines = new LineCursor(lines);
        this.diagnostics = diagnostics;
    }

    public static boolean startsBlock(Line line) {
        return Marker.of(line) != null;
    }

    /** Reads all lines as documentation. */
    public List<Node> all(boolean indentMeansCode) {
        return children(0, indentMeansCode);
    }

    /** Reads the one block or directive that starts on a line amid code, and returns the index of the line after it. */
    public int one(int index, List<Node> into) {
        lines.moveTo(index);
        Marker marker = Marker.of(lines.next());
        if (marker != null) {
            read(marker, into);
        }
        return lines.index();
    }

    private List<Node> children(int ownMargin, boolean indentMeansCode) {
        List<Node> nodes = new ArrayList<>();
        boolean movable = open.contains(BlockType.of("pod"));
        int margin = ownMargin;
        for (lines.skipBlanks(); lines.hasNext(); lines.skipBlanks()) {
            Marker marker = Marker.of(lines.peek());
            if (movable) {
                // As in Rakudo, an indented heading or =para moves the margin. Anything further out takes it back.
                boolean sets = marker != null
                        && !marker.is("end")
                        && (marker.type().is("head") || marker.type().is("para"));
                int indent = lines.peek().indent();
                margin = Math.max(ownMargin, sets ? indent : Math.min(margin, indent));
            }
            if (marker == null && indentMeansCode && lines.peek().indent() > margin) {
                nodes.add(Node.Block.implied(BlockType.CODE, lines.indented(margin)));
            } else if (marker == null) {
                List<Line> paragraph = lines.paragraph(margin);
                RakuDocTypos.bareTable(paragraph, diagnostics);
                nodes.add(Node.Block.implied(BlockType.PARA, paragraph));
            } else if (marker.is("end") && open.contains(marker.type())) {
                break;
            } else {
                lines.next();
                read(marker, nodes);
            }
        }
        return nodes;
    }

    private void read(Marker marker, List<Node> into) {
        String directive = marker.directive();
        if (marker.name().isEmpty()) {
            error(marker, DiagnosticCode.BAD_DIRECTIVE, "=" + marker.word() + " needs the name of a block");
            keep(marker.rest(), into);
        } else if (marker.is("end")) {
            error(marker, DiagnosticCode.UNMATCHED_END, "=end " + marker.name() + " has no =begin " + marker.name());
        } else if (directive != null) {
            directive(directive, marker, into);
        } else {
            Limits.LEVEL.check(marker.type().level(), marker.position());
            if (marker.type().isSemantic()) {
                RakuDocTypos.semanticName(marker, diagnostics);
            }
            into.add(marker.isAbbreviated() ? abbreviated(marker) : withOptions(marker));
        }
    }

    private void directive(String name, Marker marker, List<Node> into) {
        if (name.equals("finish")) {
            lines.skipRest();
            return;
        }
        if (!marker.isAbbreviated()) {
            error(
                    marker,
                    DiagnosticCode.BAD_DIRECTIVE,
                    "=" + name + " is a directive, and cannot follow =" + marker.word());
        } else if (!name.equals(marker.name())) {
            diagnostics.accept(
                    DiagnosticCode.BAD_DIRECTIVE.warning(marker.position(), "=" + name + " cannot be numbered"));
        }
        Line rest = marker.rest();
        String argument = "";
        if (name.equals("alias") || WITH_ARGUMENT.contains(name)) {
            int end = 0;
            while (end < rest.text().length() && !Line.isSpace(rest.text().charAt(end))) {
                end++;
            }
            if (end == 0) {
                error(
                        marker,
                        DiagnosticCode.BAD_DIRECTIVE,
                        "=" + name + " needs " + (name.equals("place") ? "a URL" : "a name"));
                return;
            }
            Matcher picture = PICTURE_WITH_SPACES.matcher(rest.text());
            end = name.equals("place") && picture.lookingAt() ? picture.end() : end;
            argument = rest.text().substring(0, end);
            rest = rest.after(end);
        }
        if (name.equals("alias")) {
            into.add(new Node.Alias(argument, aliasText(rest, marker.indent()), false, marker.position()));
        } else if (!name.equals("encoding")) {
            OptionParser parser = new OptionParser(lines, marker.indent(), diagnostics);
            into.add(new Node.Directive(name, argument, parser.read(rest), marker.position()));
            parser.leftOver().forEach(line -> keep(line, into));
        }
    }

    private List<Line> aliasText(Line first, int margin) {
        List<Line> more = new ArrayList<>();
        for (Line line = lines.continuation(margin); line != null; line = lines.continuation(margin)) {
            more.add(line);
        }
        List<Line> text = new ArrayList<>(List.of(first));
        text.addAll(Line.dedented(more));
        return Line.trimmed(text);
    }

    private Node.Block abbreviated(Marker marker) {
        List<Line> text = lines.paragraph(marker.indent());
        Line first = marker.rest();
        if (!first.isBlank()) {
            RakuDocTypos.runOn(marker, text, diagnostics);
            // Lines that hang under the first word have their margin there.
            int column = first.start().column() - marker.position().column();
            if (Line.leastIndent(text) >= column) {
                text.replaceAll(line -> line.withoutMargin(column));
            }
            text.add(0, first);
        }
        return block(marker, Options.NONE, text, List.of());
    }

    private Node.Block withOptions(Marker marker) {
        OptionParser parser = new OptionParser(lines, marker.indent(), diagnostics);
        Options options = parser.read(marker.rest());
        List<Line> text = new ArrayList<>(parser.leftOver());
        if (!options.text("margin").isEmpty()) {
            lines.removeMarginSign(options.text("margin"), marker, open);
        }
        if (marker.is("for")) {
            text.addAll(lines.paragraph(marker.indent()));
            return block(marker, options, text, List.of());
        }
        BlockType type = marker.type();
        List<Node> children = List.of();
        if (type.holdsBlocks() || (type.is("table") && isProcedural())) {
            text.addAll(openingText(marker));
            open.push(type);
            Limits.NESTED_BLOCKS.check(open.size(), marker.position());
            children = children(marker.indent(), indentMeansCode(type));
            open.pop();
        } else {
            text.addAll(lines.verbatim(marker));
        }
        Marker end = lines.hasNext() ? Marker.of(lines.peek()) : null;
        if (end != null && end.closes(type)) {
            RakuDocTypos.afterEnd(end, diagnostics);
            lines.next();
        } else {
            error(marker, DiagnosticCode.UNCLOSED_BLOCK, "=begin " + marker.name() + " has no =end " + marker.name());
        }
        return block(marker, options, Line.trimmed(text), children);
    }

    /** Takes the first paragraph of a block whose number or term is looked for there. */
    private List<Line> openingText(Marker marker) {
        BlockType type = marker.type();
        lines.skipBlanks();
        boolean onMargin = lines.hasNext() && lines.peek().indent() <= marker.indent();
        return type.is("defn") || type.is("para") || (type.is("item") && onMargin)
                ? lines.paragraph(marker.indent())
                : List.of();
    }

    private boolean indentMeansCode(BlockType type) {
        // S26 has code in semantic blocks and RakuDoc v2 has not: "=begin pod" tells which the author had in mind.
        return type.isSemantic() ? open.contains(BlockType.of("pod")) : !type.is("para") && !type.is("table");
    }

    private boolean isProcedural() {
        int start = lines.index();
        Marker marker;
        do {
            lines.skipBlanks();
            marker = lines.hasNext() ? Marker.of(lines.next()) : null;
            if (marker != null && marker.is("comment")) {
                lines.paragraph(0);
            }
        } while (marker != null && marker.is("comment"));
        lines.moveTo(start);
        return marker != null
                && (TABLE_PARTS.contains(marker.type().base()) || marker.type().is("comment"));
    }

    private static Node.Block block(Marker marker, Options options, List<Line> text, List<Node> children) {
        return new Node.Block(marker.name(), marker.type(), options, text, children, marker.position());
    }

    private static void keep(Line line, List<Node> into) {
        if (!line.isBlank()) {
            into.add(Node.Block.implied(BlockType.PARA, List.of(line)));
        }
    }

    private void error(Marker marker, DiagnosticCode code, String message) {
        diagnostics.accept(code.error(marker.position(), message));
    }
}
