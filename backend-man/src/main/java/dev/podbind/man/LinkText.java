package dev.podbind.man;

import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import dev.podbind.layout.Target;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A link as it reads on a page where it cannot be followed. */
final class LinkText {
    /** For each page, the first link to it in this section. A table's links may be asked for twice. */
    private final Map<String, Inline.Link> firstToPage = new HashMap<>();

    void forgetPages() {
        firstToPage.clear();
    }

    /**
     * Returns the link's runs.
     *
     * @param content a list that may be changed
     * @param following the text that comes straight after the link
     */
    List<Inline> of(Inline.Link link, List<Inline> content, String following) {
        Target target = link.target();
        if (target instanceof Target.Url url && !url.shown()) {
            addUrl(url.url(), content);
        } else if (target instanceof Target.Page page) {
            firstToPage.putIfAbsent(page.page().name(), link);
            addReference(page, content, following, isFirst(link, page));
        }
        return content;
    }

    private static void addUrl(String url, List<Inline> content) {
        String address = url.startsWith("mailto:") ? url.substring("mailto:".length()) : url;
        if (!Inline.plain(content).contains(address)) {
            content.add(new Inline.Text(" <" + address + ">"));
        }
    }

    @SuppressWarnings("ReferenceEquality") // A later link with the same text is not the first.
    private boolean isFirst(Inline.Link link, Target.Page target) {
        return firstToPage.get(target.page().name()) == link;
    }

    private static void addReference(Target.Page target, List<Inline> content, String following, boolean first) {
        String name = target.page().name();
        String section = "(" + target.page().section() + ")";
        String text = Inline.plain(content);
        if (target.named()) {
            embolden(content, name, "");
            boolean authorGaveSection =
                    following.length() > 2 && following.charAt(0) == '(' && Character.isDigit(following.charAt(1));
            if (!authorGaveSection) {
                content.add(new Inline.Text(section));
            }
        } else if (text.endsWith(name + section)) {
            embolden(content, name, section);
        } else if (first && !text.contains(name)) {
            content.add(new Inline.Text(" <"));
            content.add(new Inline.Text(name, Styles.of(Style.BOLD)));
            content.add(new Inline.Text(section + ">"));
        }
    }

    /** Makes bold the name that comes last in the content but for {@code after}. */
    private static void embolden(List<Inline> content, String name, String after) {
        int toSkip = after.length();
        int toMark = name.length();
        for (int i = content.size() - 1; i >= 0 && toMark > 0; i--) {
            if (content.get(i) instanceof Inline.Text run) {
                String text = run.text();
                int end = Math.max(0, text.length() - toSkip);
                int start = Math.max(0, end - toMark);
                toSkip -= text.length() - end;
                toMark -= end - start;
                content.set(i, run.withText(text.substring(0, start)));
                content.add(
                        i + 1,
                        new Inline.Text(text.substring(start, end), run.styles().with(Style.BOLD)));
                content.add(i + 2, run.withText(text.substring(end)));
            }
        }
    }
}
