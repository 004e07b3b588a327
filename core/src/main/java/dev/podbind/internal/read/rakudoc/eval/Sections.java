package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Position;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the customary sections of a document, so that generated ones can take their place among them. */
final class Sections {
    private static final Set<String> CLOSING = Set.of(
            "AUTHOR",
            "AUTHORS",
            "CONTRIBUTORS",
            "CONTRIBUTING",
            "CREDITS",
            "ACKNOWLEDGEMENTS",
            "ACKNOWLEDGMENTS",
            "COPYRIGHT",
            "LICENSE",
            "LICENCE",
            "DISCLAIMER",
            "BUGS",
            "SUPPORT",
            "SEE",
            "HISTORY",
            "REPOSITORY",
            "TODO");

    private Sections() {}

    static String title(Element.Heading heading) {
        return Span.oneLine(Span.plain(heading.text()));
    }

    static boolean isNamed(Element element, String name) {
        return element instanceof Element.Heading heading && title(heading).equalsIgnoreCase(name);
    }

    /** Returns the index of the heading with this name in any case, or -1. */
    static int find(List<Element> body, String name) {
        for (int i = 0; i < body.size(); i++) {
            if (isNamed(body.get(i), name)) {
                return i;
            }
        }
        return -1;
    }

    /** Returns the index after the section whose heading is at {@code start}. */
    static int end(List<Element> body, int start) {
        int level = ((Element.Heading) body.get(start)).level();
        int end = start + 1;
        while (end < body.size() && !(body.get(end) instanceof Element.Heading next && next.level() <= level)) {
            end++;
        }
        return end;
    }

    /** Whether the heading is one such as AUTHOR or "Copyright and licence". */
    static boolean isClosing(Element.Heading heading) {
        String title = title(heading).toUpperCase(Locale.ROOT);
        int end = 0;
        while (end < title.length() && Character.isLetter(title.charAt(end))) {
            end++;
        }
        String rest = title.substring(end);
        return CLOSING.contains(title.substring(0, end))
                && (rest.isEmpty()
                        || rest.equals(" ALSO")
                        || rest.startsWith(" AND ")
                        || rest.startsWith(" & ")
                        || rest.charAt(0) != ' ');
    }

    /** Returns where the closing sections at the end start, or the size if there are none. */
    static int closingStart(List<Element> body) {
        int start = body.size();
        int top = topLevel(body);
        for (int i = body.size() - 1; i >= 0; i--) {
            if (body.get(i) instanceof Element.Heading heading && heading.level() == top) {
                if (!isClosing(heading)) {
                    break;
                }
                start = i;
            }
        }
        return start;
    }

    /** Returns the level of the highest heading, or 1. */
    static int topLevel(List<Element> body) {
        int top = Integer.MAX_VALUE;
        for (Element element : body) {
            top = element instanceof Element.Heading heading ? Math.min(top, heading.level()) : top;
        }
        return top == Integer.MAX_VALUE ? 1 : top;
    }

    static boolean usesCapitals(List<Element> body) {
        for (Element element : body) {
            if (element instanceof Element.Heading heading
                    && heading.level() == 1
                    && title(heading).chars().noneMatch(Character::isLowerCase)) {
                return true;
            }
        }
        return false;
    }

    /** Returns a heading at the level and in the case of the document's own. */
    static Element.Heading heading(String title, List<Element> body, Position position) {
        String cased = usesCapitals(body) ? title.toUpperCase(Locale.ROOT) : title;
        return new Element.Heading(topLevel(body), List.of(new Span.AddedWord(new Span.Text(cased, position))));
    }
}
