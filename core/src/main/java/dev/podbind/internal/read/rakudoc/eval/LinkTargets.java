package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Position;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.syntax.Markup;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the target of an {@code L<>}. */
final class LinkTargets {
    private static final Pattern SCHEME = Pattern.compile("([A-Za-z][A-Za-z0-9+.-]*+):(?!:)");
    private static final Pattern HOST =
            Pattern.compile("(?:www\\.[\\w.-]+|[\\w.-]+\\.(?:com|org|net|io|dev|land))(?:[/#].*)?");

    private LinkTargets() {}

    /** Makes the link of a code, whose text before any bar is {@code label}. */
    static List<Span> link(Markup.Code code, List<Span> label) {
        Position position = code.position();
        String target = Span.oneLine(code.meta() == null ? Span.plain(label) : code.target());
        if (target.isEmpty()) {
            return label;
        }
        boolean isPlain = label.stream().allMatch(Span.Text.class::isInstance);
        return link(target, code.meta() == null && isPlain ? List.of() : label, position);
    }

    /** Makes a link that shows its target if {@code label} is empty. */
    static List<Span> link(String target, List<Span> label, Position position) {
        Matcher matcher = SCHEME.matcher(target);
        String scheme = matcher.lookingAt() ? matcher.group(1).toLowerCase(Locale.ROOT) : "";
        String rest =
                scheme.isEmpty() ? target : target.substring(matcher.end()).strip();
        int hash = rest.indexOf('#');
        String path = hash < 0 ? rest : rest.substring(0, hash).strip();
        String section = hash < 0 ? "" : rest.substring(hash + 1).strip();
        if (scheme.equals("isbn") || scheme.equals("issn")) {
            String number = scheme.toUpperCase(Locale.ROOT) + "\u00a0" + rest;
            return Elements.joined(
                    label, List.of(new Span.Text(label.isEmpty() ? number : " (" + number + ")", position)));
        }
        Destination destination = switch (scheme) {
            case "defn" -> new Destination.Definition(rest);
            case "man" -> manual(path);
            case "doc", "rakudoc" -> document(path, section);
            case "" ->
                HOST.matcher(target).matches() ? new Destination.Url("https://" + target) : document(path, section);
            case "http", "https", "file" ->
                rest.startsWith("/") || rest.startsWith("~")
                        ? new Destination.Url(target)
                        : new Destination.Location(path, section);
            default -> new Destination.Url(target);
        };
        String standard = switch (scheme) {
            case "", "doc", "rakudoc", "man" ->
                path.isEmpty() || section.isEmpty() ? path + section : "\"" + section + "\" in " + path;
            case "defn", "mailto", "file" -> rest;
            default -> target;
        };
        List<Span> text = label.isEmpty() ? List.of(new Span.Text(standard, position)) : label;
        return List.of(new Span.Link(destination, text, position, label.isEmpty()));
    }

    private static Destination document(String path, String section) {
        if (path.isEmpty()) {
            return new Destination.Section(section);
        }
        boolean isFile = path.contains("/") || path.contains(".");
        return isFile ? new Destination.Location(path, section) : new Destination.Page(path, section);
    }

    private static Destination manual(String page) {
        int open = page.lastIndexOf('(');
        return open > 0 && page.endsWith(")")
                ? new Destination.Manual(page.substring(0, open), page.substring(open + 1, page.length() - 1))
                : new Destination.Manual(page, "");
    }
}
