package dev.podbind.markdown;

import dev.podbind.backend.PublicPageLinks;
import dev.podbind.layout.Block;
import dev.podbind.layout.BlockWalker;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Knows the file and the anchor of each id. A heading has the anchor that GitHub gives it; other places get their own. */
final class Anchors {
    /** The anchor is empty for the top of the file, and {@code written} if the file must spell it out. */
    private record Place(String file, String anchor, boolean written) {}

    private final Map<String, Place> places = new HashMap<>();

    void add(Chapter chapter, String file) {
        Collector collector = new Collector(file);
        if (chapter.titled()) {
            collector.heading(new Block.Heading(chapter.id(), 1, 1, chapter.title()));
        }
        collector.line(chapter.subtitle());
        collector.walk(chapter.blocks());
        collector.nameOthers(chapter.id() + "-");
        places.put(chapter.id(), new Place(file, "", false));
    }

    /** Returns the address of an id as seen from a file, or null if it is nowhere. */
    @Nullable
    String href(String id, String fromFile) {
        Place place = places.get(id);
        if (place == null) {
            return null;
        } else if (place.file().equals(fromFile)) {
            return "#" + place.anchor();
        }
        return Literals.path(place.file()) + (place.anchor().isEmpty() ? "" : "#" + place.anchor());
    }

    /** Returns the HTML that marks the place of an id, which is empty if a heading's anchor serves. */
    String markup(String id) {
        Place place = places.get(id);
        return place != null && place.written() ? "<a id=\"" + place.anchor() + "\"></a>" : "";
    }

    private final class Collector extends BlockWalker {
        private final String file;
        private final Map<String, Integer> repeats = new HashMap<>();
        private final List<String> others = new ArrayList<>();

        Collector(String file) {
            this.file = file;
        }

        @Override
        public void heading(Block.Heading heading) {
            StringBuilder text = new StringBuilder();
            boolean certain = shown(heading.text(), text);
            String slug = unique(PublicPageLinks.githubAnchor(text.toString().strip()));
            int first = others.size();
            others.add(heading.id());
            line(heading.text());
            if (certain && !slug.isEmpty()) {
                List<String> inHeading = others.subList(first, others.size());
                for (String id : inHeading) {
                    places.put(id, new Place(file, slug, false));
                }
                inHeading.clear();
            }
        }

        /** Adds the text that GitHub sees, and returns whether that is certain: it is not for a formula or a note. */
        private boolean shown(List<Inline> inlines, StringBuilder text) {
            boolean certain = true;
            for (Inline inline : inlines) {
                if (inline instanceof Inline.Text run) {
                    text.append(run.styles().monospaced() ? Inline.plain(List.of(run)) : run.text());
                } else if (inline instanceof Inline.Link link) {
                    certain &= shown(link.content(), text);
                } else if (inline instanceof Inline.Note note) {
                    text.append(note.number());
                    certain = false;
                } else {
                    certain &= inline instanceof Inline.Anchor || inline instanceof Inline.IndexMark;
                }
            }
            return certain;
        }

        @Override
        protected void line(List<Inline> text) {
            for (Inline inline : text) {
                if (inline instanceof Inline.Anchor anchor) {
                    others.add(anchor.id());
                } else if (inline instanceof Inline.IndexMark mark) {
                    others.add(mark.id());
                } else if (inline instanceof Inline.Note note) {
                    line(note.content());
                }
            }
        }

        @Override
        public void index(Index index) {
            index.groups().forEach(group -> terms(group.entries()));
        }

        private void terms(List<Index.Entry> entries) {
            for (Index.Entry entry : entries) {
                line(entry.term().text());
                terms(entry.subentries());
            }
        }

        /** These come last, since the anchors of headings cannot be chosen. */
        void nameOthers(String chapterPrefix) {
            for (String id : others) {
                String name = id.startsWith(chapterPrefix) ? id.substring(chapterPrefix.length()) : id;
                places.put(id, new Place(file, unique(name), true));
            }
        }

        private String unique(String slug) {
            String name = slug;
            while (repeats.containsKey(name)) {
                name = slug + "-" + repeats.merge(slug, 1, Integer::sum);
            }
            repeats.put(name, 0);
            return name;
        }
    }
}
