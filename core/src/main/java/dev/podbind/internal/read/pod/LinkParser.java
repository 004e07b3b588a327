package dev.podbind.internal.read.pod;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the inside of one {@code L<>}. Only a literal bar, slash or quote has a meaning, never an escaped one. */
final class LinkParser {
    private final CodeReader codes;
    private final Position position;
    private final Consumer<Diagnostic> diagnostics;

    LinkParser(CodeReader codes, Position position, Consumer<Diagnostic> diagnostics) {
        this.codes = codes;
        this.position = position;
        this.diagnostics = diagnostics;
    }

    private record Halves(List<Markup> before, List<Markup> after) {}

    /** Returns the link, or just its text if it leads nowhere. */
    List<Span> parse(List<Markup> content) {
        Halves bar = split(content, '|');
        List<Span> text = bar == null ? List.of() : codes.read(trim(bar.before()));
        List<Markup> target = trim(bar == null ? content : bar.after());
        if (!target.isEmpty()
                && target.get(0) instanceof Markup.Literal first
                && startsWithScheme(first.text(), target.size())) {
            List<Span> url = codes.read(target);
            String address = Span.oneLine(Span.plain(url));
            if (address.indexOf(' ') < 0) {
                return link(new Destination.Url(address), text, url);
            }
        }
        boolean quoted = isQuoted(target);
        Halves slash = quoted ? null : split(target, '/');
        if (slash != null) {
            return page(text, codes.read(trim(slash.before())), codes.read(unquote(trim(slash.after()))));
        }
        List<Span> name = codes.read(unquote(target));
        String plain = Span.oneLine(Span.plain(name));
        if (quoted || (plain.indexOf(' ') >= 0 && manualSection(plain).isEmpty())) {
            String message = "a link to a section without its slash is deprecated; write L</" + plain + ">";
            diagnostics.accept(DiagnosticCode.DEPRECATED_LINK.warning(position, message));
            return page(text, List.of(), name);
        }
        return page(text, name, List.of());
    }

    private List<Span> page(List<Span> text, List<Span> name, List<Span> section) {
        String page = Span.oneLine(Span.plain(name));
        String place = Span.oneLine(Span.plain(section));
        if (page.isEmpty() && place.isEmpty()) {
            String message = "this link names no page, section or URL";
            // pod2man shows the text of such a link without complaint.
            diagnostics.accept(
                    text.isEmpty() || !codes.isStrict()
                            ? DiagnosticCode.BAD_LINK.error(position, message)
                            : DiagnosticCode.BAD_LINK.warning(position, message));
            return text;
        }
        List<Span> inferred = new ArrayList<>();
        if (!place.isEmpty()) {
            inferred.add(new Span.Text("\"", position));
            inferred.addAll(section);
            inferred.add(new Span.Text(page.isEmpty() ? "\"" : "\" in ", position));
        }
        inferred.addAll(name);
        String number = manualSection(page);
        if (!number.isEmpty()) {
            return link(
                    new Destination.Manual(
                            page.substring(0, page.lastIndexOf('(')).strip(), number, place),
                    text,
                    inferred);
        }
        return link(
                page.isEmpty() ? new Destination.Section(place) : new Destination.Page(page, place), text, inferred);
    }

    private List<Span> link(Destination destination, List<Span> text, List<Span> inferred) {
        return List.of(new Span.Link(destination, text.isEmpty() ? inferred : text, position, text.isEmpty()));
    }

    /** Whether text starts as perlpodspec's {@code \w+:[^:\s]} does; a code may stand for the last character. */
    private static boolean startsWithScheme(String text, int pieces) {
        int colon = text.indexOf(':');
        for (int i = 0; i < colon; i++) {
            if (!Character.isLetterOrDigit(text.charAt(i)) && "_+".indexOf(text.charAt(i)) < 0) {
                return false;
            }
        }
        return colon > 0 && (colon + 1 < text.length() ? ": \t\n".indexOf(text.charAt(colon + 1)) < 0 : pieces > 1);
    }

    /** Returns the 5 of {@code crontab(5)}, or "". */
    private static String manualSection(String name) {
        int open = name.lastIndexOf('(');
        if (open <= 0 || !name.endsWith(")") || name.substring(0, open).strip().indexOf(' ') >= 0) {
            return "";
        }
        String section = name.substring(open + 1, name.length() - 1);
        for (int i = 0; i < section.length(); i++) {
            if (!Character.isLetterOrDigit(section.charAt(i))) {
                return "";
            }
        }
        return section;
    }

    private @Nullable Halves split(List<Markup> markup, char separator) {
        for (int i = 0; i < markup.size(); i++) {
            if (markup.get(i) instanceof Markup.Literal literal
                    && literal.text().indexOf(separator) >= 0) {
                int at = literal.text().indexOf(separator);
                List<Markup> before = new ArrayList<>(markup.subList(0, i + 1));
                List<Markup> after = new ArrayList<>(markup.subList(i, markup.size()));
                replace(before, i, literal.text().substring(0, at));
                replace(after, 0, literal.text().substring(at + 1));
                return new Halves(before, after);
            }
        }
        return null;
    }

    private static boolean isQuoted(List<Markup> markup) {
        return !markup.isEmpty()
                && markup.get(0) instanceof Markup.Literal first
                && markup.get(markup.size() - 1) instanceof Markup.Literal last
                && first.text().startsWith("\"")
                && last.text().endsWith("\"")
                && (markup.size() > 1 || first.text().length() > 2);
    }

    private static List<Markup> unquote(List<Markup> markup) {
        if (!isQuoted(markup)) {
            return markup;
        }
        List<Markup> inside = new ArrayList<>(markup);
        String last = ((Markup.Literal) inside.get(inside.size() - 1)).text();
        replace(inside, inside.size() - 1, last.substring(0, last.length() - 1));
        replace(inside, 0, ((Markup.Literal) inside.get(0)).text().substring(1));
        return inside;
    }

    private static List<Markup> trim(List<Markup> markup) {
        List<Markup> trimmed = new ArrayList<>(markup);
        if (!trimmed.isEmpty() && trimmed.get(0) instanceof Markup.Literal first) {
            replace(trimmed, 0, first.text().stripLeading());
        }
        if (!trimmed.isEmpty() && trimmed.get(trimmed.size() - 1) instanceof Markup.Literal last) {
            replace(trimmed, trimmed.size() - 1, last.text().stripTrailing());
        }
        return trimmed;
    }

    private static void replace(List<Markup> markup, int index, String text) {
        if (text.isEmpty()) {
            markup.remove(index);
        } else {
            markup.set(index, new Markup.Literal(text, markup.get(index).position()));
        }
    }
}
