package dev.podbind.internal.read.markdown;

import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Listing;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.TreeRewriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the id that a heading gives itself, and lists each heading in the contents, those of HTML too. */
final class Headings extends TreeRewriter {
    /** As mdBook and pandoc have it: <code># Title {#id .class}</code>. */
    private static final Pattern ATTRIBUTES = Pattern.compile("\\{ ?(?=[#.])((?:[#.]?[\\w=:-]++ ?){1,20}+)\\}$");

    @Override
    public void heading(Element.Heading heading) {
        List<Span> text = new ArrayList<>(heading.text());
        List<String> names = new ArrayList<>(heading.names());
        if (!text.isEmpty()
                && text.get(text.size() - 1) instanceof Span.Text last
                && last.text().endsWith("}")) {
            Matcher attributes = ATTRIBUTES.matcher(last.text());
            if (attributes.find(Math.max(0, last.text().lastIndexOf('{')))) {
                text.set(text.size() - 1, new Span.Text(last.text().substring(0, attributes.start()), last.position()));
                Stream.of(attributes.group(1).split(" ", -1))
                        .filter(word -> word.startsWith("#"))
                        .forEach(id -> names.add(id.substring(1)));
            }
        }
        emit(of(heading.level(), text, names));
    }

    static Element.Heading of(int level, List<Span> text, List<String> names) {
        return new Element.Heading(level, text, names, new Listing(List.of(Listing.MAIN), level, text));
    }
}
