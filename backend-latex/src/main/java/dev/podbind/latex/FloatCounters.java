package dev.podbind.latex;

import dev.podbind.layout.Block;
import dev.podbind.layout.Inline;
import java.util.EnumMap;
import java.util.Map;

/** Follows LaTeX's counters of figures, tables and listings, to know where they would not give podbind's number. */
final class FloatCounters {
    private final Map<Block.Figure.Kind, Integer> counts = new EnumMap<>(Block.Figure.Kind.class);
    private final Map<Block.Figure.Kind, String> names = new EnumMap<>(Map.of(
            Block.Figure.Kind.FIGURE,
            "Figure",
            Block.Figure.Kind.TABLE,
            "Table",
            Block.Figure.Kind.LISTING,
            "Listing"));
    private String prefix = "";

    void startChapter(String label) {
        if (!label.isEmpty()) {
            prefix = label + ".";
            counts.clear();
        }
    }

    /** Steps the counter, and says whether it then shows the label's number. */
    boolean stepsTo(Block.Figure.Label label) {
        return label.number().equals(prefix + counts.merge(label.kind(), 1, Integer::sum));
    }

    /** Takes the label's word for its kind, and says whether that is a change. */
    boolean renames(Block.Figure.Label label) {
        String name = Inline.plain(label.name());
        return !name.equals(names.put(label.kind(), name));
    }

    /** Returns the name of the counter, which is also that of the float. */
    static String of(Block.Figure.Kind kind) {
        return switch (kind) {
            case FIGURE -> "figure";
            case TABLE -> "table";
            case LISTING -> "podlisting";
        };
    }
}
