package dev.podbind.internal.read.pod;

import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.SourceFacts;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.TreeRewriter;
import dev.podbind.internal.read.source.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The Pod files of one folder, as PseudoPod chapters refer to them. A section is included by its first anchor, else by its name. */
public final class SectionFiles {
    /** The file that an anchor is in, and the heading or caption that it marks. */
    public record Anchor(String file, String title) {}

    private final Map<String, Anchor> anchors = new HashMap<>();
    private final Map<String, String> byAnchor = new HashMap<>();
    private final Map<String, String> byName = new HashMap<>();

    /** Adds a file, by its name in the folder. Of two files with one anchor, the first has it. */
    public void add(String fileName, Source source) {
        Document document = PodParser.parseAsSection(source);
        AnchorFinder finder = new AnchorFinder(fileName, Span.plain(document.title()));
        finder.elements(document.body());
        if (document.facts().chapter() == SourceFacts.ChapterMark.NONE) {
            byName.put(Source.withoutSuffix(fileName), fileName);
            if (finder.first != null) {
                byAnchor.putIfAbsent(finder.first, fileName);
            }
        }
    }

    public @Nullable Anchor anchor(String name) {
        return anchors.get(name);
    }

    /** Returns the name of the file that {@code L<name>} includes, or null. */
    public @Nullable String named(String name) {
        return byAnchor.getOrDefault(name, byName.get(name));
    }

    private final class AnchorFinder extends TreeRewriter {
        private final String file;
        private String title;
        private @Nullable String first;

        AnchorFinder(String file, String title) {
            this.file = file;
            this.title = title;
        }

        @Override
        public void heading(Element.Heading heading) {
            title = Span.plain(heading.text());
            super.heading(heading);
        }

        @Override
        public void captioned(Element.Captioned captioned) {
            title = Span.plain(captioned.caption());
            super.captioned(captioned);
        }

        @Override
        public void callout(Element.Callout callout) {
            title = callout.title().isEmpty() ? title : Span.plain(callout.title());
            super.callout(callout);
        }

        @Override
        protected Span span(Span span) {
            for (String name : span instanceof Span.Anchor anchor ? anchor.names() : List.<String>of()) {
                first = first == null ? name : first;
                if (!title.isBlank()) {
                    anchors.putIfAbsent(name, new Anchor(file, Span.oneLine(title)));
                }
            }
            return span;
        }
    }
}
