package dev.podbind.internal.stages.resolve;

import dev.podbind.Position;
import dev.podbind.internal.document.ApiName;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Listing;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.Subject;
import dev.podbind.internal.document.TreeRewriter;
import dev.podbind.layout.Block;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives an id to each place in a chapter that a link, a table of contents or an index may lead to. It also unwraps the
 * regions that are for the medium, and drops the others.
 */
final class IdAssigner extends TreeRewriter {
    private final Ids ids;
    private final String prefix;
    private final CaptionNumbers numbers;
    private final Referents referents = new Referents();
    private final List<Places.Caption> captions = new ArrayList<>();
    private final List<Element.NumberAlias> aliases = new ArrayList<>();
    private final LinkNames names = new LinkNames();
    private final LinkNames definitions = new LinkNames();
    private final List<Places.Listed> listed = new ArrayList<>();
    private final List<Places.Indexed> indexed = new ArrayList<>();

    /** An alias or a placement may show one node twice. Links and lists lead to its first showing. */
    private final Set<Object> shown = Collections.newSetFromMap(new IdentityHashMap<>());

    private final RegionChoice regions;
    private final Position start;
    private String section;

    /** The title of the figure, table or call-out whose title is being read, and so of an anchor in it. */
    private @Nullable String caption;

    /** The outermost term under the current heading whose description is being read. */
    private @Nullable String describedTerm;

    /** The figure, table or listing whose caption is being read. An anchor in the caption names it. */
    private Referents.@Nullable Referent captionOf;

    private int characters;
    private boolean placesContents;
    private boolean placesIndex;
    private boolean placesBookLists;

    private IdAssigner(
            Ids ids, String prefix, String title, Position start, RegionChoice regions, CaptionNumbers numbers) {
        this.regions = regions;
        this.ids = ids;
        this.prefix = prefix;
        this.section = title;
        this.start = start;
        this.numbers = numbers;
    }

    static IdentifiedChapter assign(
            TitledDocument document, Ids ids, boolean book, RegionChoice regions, CaptionNumbers numbers) {
        ChapterText written = new ChapterText(document.title(), document.subtitle(), document.body());
        String id = ids.fresh("", written.plainTitle());
        IdAssigner assigner = new IdAssigner(
                ids,
                book ? id : "",
                written.plainTitle(),
                Position.of(document.source().file()),
                regions,
                numbers);
        if (document.absorbedName()) {
            assigner.names.add("NAME", id);
        }
        if (!document.source().document().title().isEmpty()) {
            assigner.names.addHeading(written.plainTitle(), id);
        }
        ChapterText text = written.rewrittenBy(assigner);
        assigner.aliases.forEach(assigner::settle);
        assigner.names.addNickname(written.plainTitle(), id);
        document.names().forEach(name -> assigner.names.addNickname(name, id));
        return new IdentifiedChapter(
                document.source(),
                id,
                document.titled(),
                text,
                assigner.places(),
                assigner.names,
                assigner.definitions,
                assigner.referents);
    }

    private Places places() {
        return new Places(listed, indexed, captions, characters, placesContents, placesIndex, placesBookLists);
    }

    @Override
    protected List<Element> siblings(List<Element> elements) {
        return regions.among(elements);
    }

    @Override
    public void captioned(Element.Captioned captioned) {
        Subject subject = captioned.subject() == null ? null : numbered(captioned.subject(), captioned.caption());
        List<Span> text = title(captioned.caption());
        captionOf = null;
        emit(new Element.Captioned(text, captioned.captionAbove(), elements(captioned.body()), subject));
    }

    private Subject numbered(Subject subject, List<Span> text) {
        Span.Anchor anchor = subject.anchor();
        if (!shown.add(anchor)) {
            return new Subject(null, anchor, subject.number());
        }
        Subject.Numeral number = numbers.next(subject, positionOf(text));
        String id = ids.fresh(prefix, firstName(anchor, text));
        List<Span> whole = new ArrayList<>(number == null ? List.of() : number.before(text));
        whole.addAll(text);
        Listing listing = anchor.listing() == null ? null : anchor.listing().withText(whole);
        mark(id, anchor.names(), listing);
        Referents.Referent referent = number == null || number.inCaption()
                ? new Referents.Referent(id, plain(text), true, null)
                : new Referents.Referent(id, number.spans(), true, number);
        referents.add(referent);
        anchor.names().forEach(name -> nameByAnchor(name, referent));
        captionOf = referent;
        if (subject.kind() != null) {
            captions.add(new Places.Caption(
                    id,
                    subject.kind(),
                    number == null || number.inCaption() ? "" : number.value(),
                    numbers.settled(Span.plain(text).isBlank() ? whole : text, null)));
        }
        return new Subject(subject.kind(), new Span.Anchor(anchor.names(), List.of(), listing, id), number);
    }

    /** In PseudoPod, the anchor that names a figure is in its caption. */
    private static String firstName(Span.Anchor own, List<Span> caption) {
        return Stream.concat(Stream.of(own), caption.stream())
                .flatMap(span -> span instanceof Span.Anchor anchor ? anchor.names().stream() : Stream.empty())
                .findFirst()
                .orElse("place");
    }

    private void nameByAnchor(String name, Referents.Referent referent) {
        names.addLabel(name);
        referents.name(Referents.By.ID, name, referent);
    }

    private List<Span> plain(List<Span> text) {
        return List.of(new Span.Text(Span.oneLine(Span.plain(text)), positionOf(text)));
    }

    private Position positionOf(List<Span> text) {
        return !text.isEmpty() && text.get(0) instanceof Span.Text first ? first.position() : start;
    }

    @Override
    public void numberAlias(Element.NumberAlias alias) {
        aliases.add(alias);
    }

    private void settle(Element.NumberAlias alias) {
        String id = names.exactly(alias.place());
        if (id != null) {
            Referents.Referent block = referents.withId(id);
            Subject.Numeral number = block == null ? null : block.number();
            boolean labelled = number != null && !alias.ownForm();
            referents.alias(
                    alias,
                    new Referents.Referent(
                            id,
                            number != null && labelled ? number.spans() : numbers.settled(alias.text(), number),
                            true,
                            labelled ? number : null));
        }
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
            names.addHeading(section, id);
            names.addRoutine(section, id);
            for (ApiName declared : ApiName.inHeading(section)) {
                names.addNickname(declared.name(), id);
            }
            mark(id, heading.names(), heading.listing());
            Referents.Referent referent =
                    new Referents.Referent(id, List.of(new Span.Text(section, start)), false, null);
            referents.add(referent);
            for (String name : heading.names()) {
                if (!section.endsWith(name)) {
                    referents.name(Referents.By.ID, name, referent);
                }
            }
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
            names.addBullet(text, id);
            return id;
        }
        return null;
    }

    @Override
    protected Span span(Span span) {
        if (span instanceof Span.Text text) {
            characters += text.text().length();
        } else if (span instanceof Span.Anchor anchor
                && captionOf != null
                && anchor.terms().isEmpty()) {
            for (String name : anchor.names()) {
                names.add(name, captionOf.id());
                nameByAnchor(name, captionOf);
            }
        } else if (span instanceof Span.Anchor anchor && shown.add(anchor)) {
            List<String> words = anchor.names().isEmpty() ? anchor.terms() : anchor.names();
            String id = ids.fresh(prefix, words.isEmpty() ? "place" : words.get(0));
            mark(id, anchor.names(), anchor.listing());
            String title = caption == null || caption.isEmpty() ? section : caption;
            Referents.Referent referent = new Referents.Referent(id, List.of(new Span.Text(title, start)), false, null);
            anchor.names().forEach(name -> nameByAnchor(name, referent));
            for (String term : anchor.terms()) {
                definitions.add(Span.oneLine(term), id);
                referents.name(Referents.By.TERM, term, referent);
                names.addNickname(Span.oneLine(term), id);
            }
            return new Span.Anchor(anchor.names(), anchor.terms(), anchor.listing(), id);
        } else if (span instanceof Span.IndexEntry entry && !entry.terms().isEmpty() && shown.add(entry)) {
            if (!entry.details().see().isEmpty()) {
                indexed.add(new Places.Indexed("", entry, section));
                return span;
            }
            String id = ids.fresh(prefix, "x" + (indexed.size() + 1));
            indexed.add(new Places.Indexed(
                    id, entry, describedTerm == null || describedTerm.isEmpty() ? section : describedTerm));
            names.addNickname(entry.terms().get(entry.terms().size() - 1), id);
            return new Span.IndexEntry(entry.terms(), entry.position(), id, entry.details());
        }
        return span;
    }

    @Override
    public void region(Element.Region region) {
        if (regions.isShown(region)) {
            region.body().forEach(element -> element.accept(this));
        }
    }

    @Override
    public void placedContents(Element.PlacedContents contents) {
        placesContents |= contents.table().equals(Listing.MAIN);
        placesBookLists |= !contents.table().equals(Listing.MAIN);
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
