package dev.podbind.internal.stages.resolve;

import dev.podbind.backend.Medium;
import dev.podbind.internal.document.ApiName;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Listing;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.TreeRewriter;
import dev.podbind.layout.Block;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives an id to each place in a chapter that a link, a table of contents or an index may lead to. It also unwraps the
 * regions that are for the medium, and drops the others.
 */
final class IdAssigner extends TreeRewriter {
    private final Ids ids;
    private final String prefix;
    private final Medium medium;
    private final LinkNames names = new LinkNames();
    private final LinkNames definitions = new LinkNames();
    private final List<Places.Listed> listed = new ArrayList<>();
    private final List<Places.Indexed> indexed = new ArrayList<>();

    /** An alias or a placement may show one node twice. Links and lists lead to its first showing. */
    private final Set<Object> shown = Collections.newSetFromMap(new IdentityHashMap<>());

    private final RegionChoice regions;
    private String section;

    /** The title of the figure, table or call-out whose title is being read, and so of an anchor in it. */
    private @Nullable String caption;

    /** The outermost term under the current heading whose description is being read. */
    private @Nullable String describedTerm;

    private int characters;
    private boolean placesContents;
    private boolean placesIndex;

    private IdAssigner(Ids ids, String prefix, String title, Medium medium, RegionChoice regions) {
        this.regions = regions;
        this.ids = ids;
        this.prefix = prefix;
        this.section = title;
        this.medium = medium;
    }

    static IdentifiedChapter assign(
            TitledDocument document, Ids ids, boolean book, Medium medium, RegionChoice regions) {
        ChapterText written = new ChapterText(document.title(), document.subtitle(), document.body());
        String id = ids.fresh("", written.plainTitle());
        IdAssigner assigner = new IdAssigner(ids, book ? id : "", written.plainTitle(), medium, regions);
        if (document.absorbedName()) {
            assigner.names.add("NAME", id);
        }
        ChapterText text = written.rewrittenBy(assigner);
        assigner.names.addNickname(written.plainTitle(), id);
        document.names().forEach(name -> assigner.names.addNickname(name, id));
        return new IdentifiedChapter(
                document.source(),
                id,
                document.titled(),
                text,
                assigner.places(),
                assigner.names,
                assigner.definitions);
    }

    private Places places() {
        return new Places(listed, indexed, characters, placesContents, placesIndex);
    }

    @Override
    protected List<Element> siblings(List<Element> elements) {
        return regions.among(elements);
    }

    @Override
    public void captioned(Element.Captioned captioned) {
        emit(new Element.Captioned(title(captioned.caption()), captioned.captionAbove(), elements(captioned.body())));
    }

    @Override
    public void callout(Element.Callout callout) {
        emit(new Element.Callout(callout.kind(), title(callout.title()), elements(callout.body())));
    }

    private List<Span> title(List<Span> text) {
        caption = Span.oneLine(Span.plain(text));
        List<Span> title = spans(text);
        caption = null;
        return title;
    }

    @Override
    public void heading(Element.Heading heading) {
        section = Span.oneLine(Span.plain(heading.text()));
        describedTerm = null;
        String id = ids.fresh(prefix, section);
        if (shown.add(heading)) {
            names.add(section, id);
            names.addRoutine(section, id);
            for (ApiName declared : ApiName.inHeading(section)) {
                names.addNickname(declared.name(), id);
            }
            mark(id, heading.names(), heading.listing());
        }
        super.heading(heading.withId(id));
    }

    @Override
    protected Element.Items.Item item(Element.Items list, Element.Items.Item item) {
        String outer = describedTerm;
        if (outer == null && list.kind() == Block.ItemList.Kind.TERMS && item.label() != null) {
            describedTerm = Span.oneLine(Span.plain(item.label()));
        }
        Element.Items.Item identified = super.item(
                list, new Element.Items.Item(item.label(), item.body(), shown.add(item) ? idOf(list, item) : null));
        describedTerm = outer;
        return identified;
    }

    private @Nullable String idOf(Element.Items list, Element.Items.Item item) {
        if (list.kind() == Block.ItemList.Kind.TERMS && item.label() != null) {
            String term = Span.oneLine(Span.plain(item.label()));
            String id = ids.fresh(prefix, term);
            names.add(term, id);
            names.addRoutine(term, id);
            // L</open> is how Perl's manual refers to "=item open FILEHANDLE".
            for (int i = 1; i < term.length(); i++) {
                if (term.charAt(i) == ' ' || term.charAt(i) == '(') {
                    names.addNickname(term.substring(0, i), id);
                    break;
                }
            }
            return id;
        } else if (!item.body().isEmpty() && item.body().get(0) instanceof Element.Paragraph first) {
            // Pod's "=item * text" can be linked to by its text as well.
            String text = Span.oneLine(Span.plain(first.text()));
            String id = ids.fresh(prefix, text);
            names.addNickname(text, id);
            return id;
        }
        return null;
    }

    @Override
    protected Span span(Span span) {
        if (span instanceof Span.Text text) {
            characters += text.text().length();
        } else if (span instanceof Span.Anchor anchor && shown.add(anchor)) {
            List<String> words = anchor.names().isEmpty() ? anchor.terms() : anchor.names();
            String id = ids.fresh(prefix, words.isEmpty() ? "place" : words.get(0));
            mark(id, anchor.names(), anchor.listing());
            anchor.names()
                    .forEach(
                            name -> names.addLabel(name, id, caption == null || caption.isEmpty() ? section : caption));
            for (String term : anchor.terms()) {
                definitions.add(Span.oneLine(term), id);
                names.addNickname(Span.oneLine(term), id);
            }
            return new Span.Anchor(anchor.names(), anchor.terms(), anchor.listing(), id);
        } else if (span instanceof Span.IndexEntry entry && !entry.terms().isEmpty() && shown.add(entry)) {
            String id = ids.fresh(prefix, "x" + (indexed.size() + 1));
            indexed.add(new Places.Indexed(
                    id, entry.terms(), describedTerm == null || describedTerm.isEmpty() ? section : describedTerm));
            names.addNickname(entry.terms().get(entry.terms().size() - 1), id);
            return new Span.IndexEntry(entry.terms(), entry.position(), id);
        }
        return span;
    }

    @Override
    public void region(Element.Region region) {
        if (region.isFor(medium.regions())) {
            region.body().forEach(element -> element.accept(this));
        }
    }

    @Override
    public void placedContents(Element.PlacedContents contents) {
        placesContents |= contents.table().equals(Listing.MAIN);
        emit(contents);
    }

    @Override
    public void placedIndex(Element.PlacedIndex index) {
        placesIndex = true;
        emit(index);
    }

    private void mark(String id, List<String> more, @Nullable Listing listing) {
        for (String name : more) {
            names.add(Span.oneLine(name), id);
        }
        if (listing != null && !Span.plain(listing.text()).isBlank()) {
            listed.add(new Places.Listed(id, listing));
        }
    }
}
