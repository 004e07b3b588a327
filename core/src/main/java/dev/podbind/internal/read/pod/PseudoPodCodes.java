package dev.podbind.internal.read.pod;

import dev.podbind.Position;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.IndexTerms;
import dev.podbind.internal.document.Span;
import dev.podbind.layout.Style;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The formatting codes that PseudoPod adds or changes. */
final class PseudoPodCodes {
    private static final int DEEPEST_ENTRY = 3;

    private PseudoPodCodes() {}

    /** Adds the code's spans, and says whether it is one of PseudoPod's. */
    static boolean add(Markup.Code code, CodeReader codes, List<Span> spans) {
        Position position = code.position();
        if (code.letter() == 'L') {
            String name = code.content().size() == 1 && code.content().get(0) instanceof Markup.Literal literal
                    ? nameAlone("L<" + literal.text() + ">", 'L')
                    : null;
            return name != null
                    && spans.add(new Span.Link(
                            new Destination.Label(name, true), List.of(new Span.Text(name, position)), position));
        } else if ("AGHMNRTUXZ".indexOf(code.letter()) < 0) {
            return false;
        }
        List<Span> content = codes.read(code.content());
        String plain = Span.oneLine(Span.plain(content));
        if (content.isEmpty()) {
            return true;
        }
        return spans.add(
                switch (code.letter()) {
                    case 'A' -> new Span.Link(new Destination.Label(plain, false), content, position);
                    case 'G' -> new Span.Styled(Style.SUPERSCRIPT, content);
                    case 'H' -> new Span.Styled(Style.SUBSCRIPT, content);
                    case 'M' -> new Span.Styled(Style.DEFINED_TERM, content);
                    case 'N' -> new Span.Note(content);
                    case 'R' -> new Span.Styled(Style.REPLACEABLE, content);
                    case 'T' -> new Span.Styled(Style.ITALIC, content);
                    case 'U' -> url(plain, content, position);
                    case 'X' -> entry(content, plain, position);
                    default -> new Span.Anchor(List.of(plain), List.of(), null);
                });
    }

    private static Span url(String address, List<Span> content, Position position) {
        String url = address.startsWith("www.") ? "https://" + address : address;
        return url.indexOf(':') > 0 && url.indexOf(' ') < 0
                ? new Span.Link(new Destination.Url(url), content, position)
                : new Span.Styled(Style.UNDERLINE, content);
    }

    /** The tutorial parts subentries with commas; the LaTeX formatter, with semicolons. */
    private static Span entry(List<Span> content, String plain, Position position) {
        return IndexTerms.entry(
                IndexTerms.split(content, plain.contains("; ") ? "; " : ", ", DEEPEST_ENTRY), false, position);
    }

    /** A book's prose has two hyphens for a dash. Those that start a word, as in {@code --help}, stay. */
    static List<Span> withDashes(List<Span> spans) {
        List<Span> dashed = new ArrayList<>(spans);
        for (int i = 0; i < spans.size(); i++) {
            if (spans.get(i) instanceof Span.Text run && run.text().contains("--")) {
                StringBuilder text = new StringBuilder(run.text());
                for (int at = text.indexOf("--"); at >= 0; at = text.indexOf("--", at + 1)) {
                    char before = at > 0 ? text.charAt(at - 1) : i > 0 ? 'a' : ' ';
                    char after = at + 2 < text.length() ? text.charAt(at + 2) : i + 1 < spans.size() ? 'a' : ' ';
                    boolean joins = Character.isLetterOrDigit(before) || ").,!?".indexOf(before) >= 0;
                    if (joins && (Character.isLetterOrDigit(after) || after == '"' || after == '\n')) {
                        text.replace(at, at + 2, "—");
                    }
                }
                dashed.set(i, new Span.Text(text.toString(), run.position()));
            }
        }
        return dashed;
    }

    /** Returns the name in a text that is only {@code Z<name>} or {@code L<name>}, whichever the letter says; else null. */
    static @Nullable String nameAlone(String text, char letter) {
        String code = text.stripTrailing();
        if (code.length() < 4 || code.charAt(0) != letter || code.charAt(1) != '<' || !code.endsWith(">")) {
            return null;
        }
        for (int i = 2; i < code.length() - 1; i++) {
            if (!Character.isLetterOrDigit(code.charAt(i)) && "_-.:".indexOf(code.charAt(i)) < 0) {
                return null;
            }
        }
        return code.substring(2, code.length() - 1);
    }
}
