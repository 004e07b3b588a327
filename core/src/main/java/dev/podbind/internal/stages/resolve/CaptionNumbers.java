package dev.podbind.internal.stages.resolve;

import dev.podbind.Position;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.Subject;
import dev.podbind.layout.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers the figures, tables and listings of one chapter. */
final class CaptionNumbers {
    private final boolean numbersAll;
    private final String prefix;
    private final String ownPrefix;
    private final Map<Block.Figure.Kind, Integer> counts;

    /**
     * Starts a chapter.
     *
     * @param numbersAll whether every caption gets a number, and not only those that ask for one
     * @param label the chapter's number in the book, or empty
     * @param shown whether the output shows that number. The numbers that a document asks for take it only then
     * @param counts so far; chapters without a number share theirs, so that no two figures are "Figure 1"
     */
    CaptionNumbers(boolean numbersAll, String label, boolean shown, Map<Block.Figure.Kind, Integer> counts) {
        this.numbersAll = numbersAll;
        this.prefix = label.isEmpty() ? "" : label + ".";
        this.ownPrefix = shown ? prefix : "";
        this.counts = counts;
    }

    Subject.@Nullable Numeral next(Subject subject, Position position) {
        Subject.Numeral asked = subject.number();
        Block.Figure.Kind kind = subject.kind();
        if (numbersAll && kind != null && (asked == null || asked.counted())) {
            String name = kind.name().charAt(0) + kind.name().substring(1).toLowerCase(Locale.ROOT);
            return new Subject.Numeral(
                    new Span.Text(name, position), prefix + counts.merge(kind, 1, Integer::sum), false, true, false);
        }
        return asked == null || !asked.takesChapter()
                ? asked
                : new Subject.Numeral(
                        asked.name(), ownPrefix + asked.value(), false, asked.counted(), asked.inCaption());
    }

    /** Returns text that the author formed around a number, with the number that its block has in the end. */
    List<Span> settled(List<Span> text, Subject.@Nullable Numeral number) {
        List<Span> settled = new ArrayList<>(text);
        for (int i = 0; i + 1 < text.size(); i++) {
            if (text.get(i) instanceof Span.NumberStart start && text.get(i + 1) instanceof Span.Text digits) {
                boolean counted =
                        number != null && number.counted() && digits.text().matches("\\d.*");
                settled.set(i, new Span.NumberStart(false));
                settled.set(
                        i + 1,
                        new Span.Text(
                                number != null && counted
                                        ? digits.text().replaceFirst("\\d+", number.value())
                                        : (start.takesChapter() ? ownPrefix : "") + digits.text(),
                                digits.position()));
            }
        }
        return settled;
    }
}
