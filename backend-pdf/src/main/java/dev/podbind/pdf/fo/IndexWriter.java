package dev.podbind.pdf.fo;

import dev.podbind.layout.Index;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes an index. Places on one page become one number, and three or more pages in a row become a range. */
final class IndexWriter {
    private static final int SHORTEST_RANGE = 3;

    /** A mark, and its page if the formatter has reached it. */
    private record Locator(String id, Formatter.@Nullable Page page) {
        boolean follows(Locator other) {
            return page != null && other.page != null && page.index() == other.page.index() + 1;
        }
    }

    private final Context context;
    private final FoWriter fo;
    private final TextWriter text;
    private final Rhythm rhythm;

    /** Whether the index comes after all its marks, so that their pages are final. */
    private final boolean endsBook;

    IndexWriter(Context context, TextWriter text, Rhythm rhythm, boolean endsBook) {
        this.endsBook = endsBook;
        this.context = context;
        this.fo = context.fo;
        this.text = text;
        this.rhythm = rhythm;
    }

    void write(Index index, Frame around) {
        Frame frame = around.aligned("start").styled(context.design.small());
        Frame letter = frame.styled(context.design.display(1.1));
        double em = frame.style().size();
        fo.open("block").set("role", "Index");
        for (Index.Group group : index.groups()) {
            text.openBlock("P", letter);
            rhythm.above(1.2 * em);
            rhythm.endChain();
            rhythm.keepWithNext(true);
            text.fill(group.label(), letter);
            rhythm.exactly(0.25 * em);
            entries(group.entries(), frame);
        }
        fo.close();
        rhythm.atLeast(em);
    }

    private void entries(List<Index.Entry> entries, Frame frame) {
        fo.open("block").set("role", "L");
        for (int i = 0; i < entries.size(); i++) {
            // Neither the first nor the last entry under a letter or a term should stand alone in a column.
            entry(entries.get(i), frame, (i == 0 || i == entries.size() - 2) && entries.size() > 1);
        }
        fo.close();
    }

    private void entry(Index.Entry entry, Frame frame, boolean withNext) {
        double em = frame.style().size();
        double hang = Math.min(2 * em, frame.width() / 5);
        boolean nests = !entry.subentries().isEmpty();
        if (nests) {
            fo.open("block").set("role", "LBody");
            new ContinuedWriter(context, text, 0).onLaterPages(entry.term().text(), frame);
        }
        text.openBlock(nests ? "P" : "LBody", frame)
                .set("start-indent", frame.left() + hang)
                .set("text-indent", -hang);
        rhythm.above(0);
        if (nests) {
            rhythm.keepWithNext(true);
        } else {
            rhythm.ratherWithNext(withNext);
        }
        text.write(entry.term().text(), frame.narrowedTo(frame.width() - hang - em));
        List<Locator> locators = locators(entry.places());
        for (int first = 0; first < locators.size(); ) {
            int last = first;
            while (last + 1 < locators.size() && locators.get(last + 1).follows(locators.get(last))) {
                last++;
            }
            // A comma after a term such as "$" would read as part of it.
            fo.text(first == 0 ? "\u00a0 " : ", ");
            locator(locators.get(first), entry);
            if (last - first + 1 >= SHORTEST_RANGE) {
                text.write(List.of(text.sign("–", "-")), frame);
                locator(locators.get(last), entry);
                first = last;
            }
            first++;
        }
        fo.close();
        if (nests) {
            entries(entry.subentries(), frame.indented(hang / 2));
            fo.close();
        }
    }

    private List<Locator> locators(List<Index.Place> places) {
        Map<Integer, Locator> byPage = new TreeMap<>();
        List<Locator> later = new ArrayList<>();
        for (Index.Place place : places) {
            context.formatter
                    .pageOf(place.id())
                    .ifPresentOrElse(
                            page -> byPage.putIfAbsent(page.index(), new Locator(place.id(), page)),
                            () -> later.add(new Locator(place.id(), null)));
        }
        return Stream.concat(byPage.values().stream(), later.stream()).toList();
    }

    private void locator(Locator locator, Index.Entry entry) {
        text.openLinkTo(locator.id, locator.page == null ? entry.term().key() : locator.page.label());
        fo.setIf(!context.design.print(), "color", context.design.colors().link());
        if (endsBook && locator.page != null) {
            // Plain text is set many times faster than a citation.
            fo.text(locator.page.label());
        } else {
            fo.open("page-number-citation").set("ref-id", locator.id).close();
        }
        fo.close();
    }
}
