package dev.podbind.man;

import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import dev.podbind.layout.Target;
import java.util.List;

/** A link as it reads on a page where it cannot be followed. */
final class LinkText {
    private static final String BREAK_AFTER = "/?&#";

    /** The brackets around a URL, and punctuation after them. */
    private static final int URL_SURROUNDINGS = 4;

    private LinkText() {}

    /**
     * Returns the link's runs.
     *
     * @param content a list that may be changed
     * @param following the text that comes straight after the link
     */
    static List<Inline> of(Target target, List<Inline> content, String following, int room) {
        if (target instanceof Target.Url url && !url.shown()) {
            addUrl(url.url(), content, room);
        } else if (target instanceof Target.Page page) {
            addReference(page, content, following);
        }
        return content;
    }

    private static void addUrl(String url, List<Inline> content, int room) {
        String address = url.startsWith("mailto:") ? url.substring("mailto:".length()) : url;
        if (Inline.plain(content).contains(address)) {
            return;
        }
        content.add(new Inline.Text(" <"));
        int start = 0;
        // One that fits on a line stays in one piece, so that it can be clicked.
        for (int i = 1; i < address.length() && address.length() + URL_SURROUNDINGS > room; i++) {
            if (BREAK_AFTER.indexOf(address.charAt(i - 1)) >= 0 && address.charAt(i) != '/') {
                content.add(new Inline.Text(address.substring(start, i)));
                content.add(new Inline.BreakPoint());
                start = i;
            }
        }
        content.add(new Inline.Text(address.substring(start) + ">"));
    }

    private static void addReference(Target.Page target, List<Inline> content, String following) {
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
        } else if (!text.contains(name)) {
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
                content.add(i + 1, new Inline.Text(text.substring(start, end), run.styles().with(Style.BOLD)));
                content.add(i + 2, run.withText(text.substring(end)));
            }
        }
    }
}
