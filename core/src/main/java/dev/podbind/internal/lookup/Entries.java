package dev.podbind.internal.lookup;

import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.layout.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts one entry out of a document: a section, or the terms of a list with their description. */
final class Entries {
    /** What stands before the name in "multi method pour" and in "my $cup = $pot->pour()". */
    private static final Pattern LEAD =
            Pattern.compile("^(?:(?:multi|proto|method|submethod|sub|routine|function|attribute|trait|term"
                    + "|infix|prefix|postfix|circumfix|postcircumfix) +)+|^[^(]{1,80}?\\w->(?=\\w)");

    private Entries() {}

    /** Returns the entries that have this name, or failing that have it in another letter case. */
    static List<Element> named(String name, List<Element> body) {
        List<Element> found =
                outermost(body, text -> text.equals(name) || nameIn(text).equals(name));
        return found.isEmpty()
                ? outermost(
                        body,
                        text -> text.equalsIgnoreCase(name) || nameIn(text).equalsIgnoreCase(name))
                : found;
    }

    static List<String> names(List<Element> body) {
        List<String> names = new ArrayList<>();
        outermost(body, text -> !names.add(nameIn(text)));
        return names;
    }

    private static String nameIn(String text) {
        Matcher lead = LEAD.matcher(text);
        int start = lead.lookingAt() ? lead.end() : 0;
        int end = Math.min(start + 1, text.length());
        while (end < text.length()
                && text.charAt(end) != ' '
                && (text.charAt(end) != '(' || !Character.isLetterOrDigit(text.charAt(end - 1)))) {
            end++;
        }
        return text.substring(start, end);
    }

    /** A term within another entry is a detail of that one, so it counts only if nothing further out has the name. */
    private static List<Element> outermost(List<Element> body, Predicate<String> wanted) {
        List<Element> found = new ArrayList<>();
        List<Element> inner = new ArrayList<>();
        int next = 0;
        while (next < body.size()) {
            Element element = body.get(next++);
            if (element instanceof Element.Heading heading && wanted.test(text(heading.text()))) {
                found.add(heading);
                while (next < body.size()
                        && !(body.get(next) instanceof Element.Heading other && other.level() <= heading.level())) {
                    found.add(body.get(next++));
                }
            } else if (element instanceof Element.Items list) {
                List<Element.Items.Item> items = items(list, wanted);
                if (!items.isEmpty()) {
                    found.add(new Element.Items(list.kind(), items));
                }
                list.items().forEach(item -> inner.addAll(item.body()));
            } else if (element instanceof Element.Nested nested) {
                inner.addAll(nested.body());
            }
        }
        return found.isEmpty() && !inner.isEmpty() ? outermost(inner, wanted) : found;
    }

    /** Terms that share a description are taken together. */
    private static List<Element.Items.Item> items(Element.Items list, Predicate<String> wanted) {
        List<Element.Items.Item> found = new ArrayList<>();
        int start = 0;
        boolean named = false;
        for (int i = 0;
                list.kind() == Block.ItemList.Kind.TERMS && i < list.items().size();
                i++) {
            Element.Items.Item item = list.items().get(i);
            named |= item.label() != null && wanted.test(text(item.label()));
            if (i + 1 == list.items().size() || !item.body().stream().allMatch(Entries::showsNothing)) {
                found.addAll(list.items().subList(named ? start : i + 1, i + 1));
                start = i + 1;
                named = false;
            }
        }
        return found;
    }

    private static boolean showsNothing(Element element) {
        return element instanceof Element.Region
                || (element instanceof Element.Paragraph paragraph
                        && text(paragraph.text()).isEmpty());
    }

    private static String text(List<Span> spans) {
        return Span.oneLine(Span.plain(spans)).strip();
    }
}
