package dev.podbind.internal.stages.resolve;

import dev.podbind.internal.Limits;
import dev.podbind.internal.Memo;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Listing;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.TreeRewriter;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.options.OutputSettings;
import dev.podbind.layout.Block;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Settles what the output and the book decide of a chapter's text: the blocks for some formats only, and the book's aliases. */
public final class Conditions extends TreeRewriter {
    private final OutputSettings output;
    private long expanded;

    private Conditions(OutputSettings output) {
        this.output = output;
    }

    public static ChapterSource settle(ChapterSource source, OutputSettings output, Memo memo) {
        if (!memo.keeps()) {
            return settle(source, output);
        }
        // Of the book's aliases, only the date can change while its options do not.
        List<?> inputs = List.of(source, String.valueOf(output.alias("date")));
        String name = "conditions " + source.file();
        ChapterSource settled = memo.find(name, inputs, ChapterSource.class);
        if (settled == null) {
            settled = settle(source, output);
            memo.keep(name, inputs, settled, List.of());
        }
        return settled;
    }

    static ChapterSource settle(ChapterSource source, OutputSettings output) {
        Conditions conditions = new Conditions(output);
        Document document = source.document();
        return source.withDocument(document.withText(
                conditions.spans(document.title()),
                conditions.spans(document.subtitle()),
                conditions.elements(document.body())));
    }

    /** Returns the format as authors name it: XSL-FO is on its way to being a PDF. */
    static String format(OutputSettings output) {
        return output.format().equals("fo") ? "pdf" : output.format();
    }

    private List<Element> chosen(Element.Conditional conditional) {
        if (conditional.anyOf().contains(Element.Conditional.NUMBERED_CAPTIONS)) {
            return output.get(BookOptions.NUMBER_CAPTIONS) ? conditional.body() : conditional.otherwise();
        }
        // A check looks at the text of every format.
        boolean met = output.format().equals(OutputSettings.CHECKED)
                ? !conditional.body().isEmpty()
                : conditional.anyOf().contains(format(output))
                        || conditional.anyOf().contains(output.format());
        return met ? conditional.body() : conditional.otherwise();
    }

    @Override
    public void conditional(Element.Conditional conditional) {
        chosen(conditional).forEach(element -> element.accept(this));
    }

    /** An item that is not for this output goes with its label, and the items after it close the gap in plain numbers. */
    @Override
    public void items(Element.Items list) {
        List<Element.Items.Item> shown = new ArrayList<>(list.items().size());
        int hidden = 0;
        for (Element.Items.Item item : list.items()) {
            if (!item.body().isEmpty()
                    && item.body().get(0) instanceof Element.Conditional first
                    && first.wholeItem()
                    && chosen(first).isEmpty()) {
                hidden++;
            } else if (hidden > 0 && list.kind() == Block.ItemList.Kind.NUMBERS) {
                shown.add(new Element.Items.Item(list.items().get(shown.size()).label(), item.body()));
            } else {
                shown.add(item);
            }
        }
        if (!shown.isEmpty()) {
            super.items(hidden == 0 ? list : new Element.Items(list.kind(), shown));
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A heading that is shown twice is known by its identity.
    public void heading(Element.Heading heading) {
        List<Span> text = spans(heading.text());
        Listing listing = listing(heading.listing());
        emit(
                text == heading.text() && listing == heading.listing()
                        ? heading
                        : new Element.Heading(heading.level(), text, heading.names(), listing));
    }

    @SuppressWarnings("ReferenceEquality")
    private @Nullable Listing listing(@Nullable Listing listing) {
        List<Span> text = listing == null ? List.of() : spans(listing.text());
        return listing == null || text == listing.text() ? listing : listing.withText(text);
    }

    @Override
    protected Span span(Span span) {
        if (span instanceof Span.Link link && link.destination() instanceof Destination.Alias alias) {
            String text = output.alias(alias.name());
            if (text != null) {
                expanded += text.length();
                Limits.EXPANSION.check(expanded, link.position());
                return new Span.Text(text, link.position());
            }
        }
        return span;
    }
}
