package dev.podbind.epub;

import java.util.ArrayList;
import java.util.List;

/** Chooses where a long flow is cut into files. Older readers refuse a file of 300 KB, and all are slow to open one. */
final class Splitter {
    /** The costs of cuts. A heading's cost is its depth, and each enclosing block adds 1 to the others. */
    static final int BETWEEN_ITEMS = 10;

    static final int BETWEEN_BLOCKS = 20;
    static final int BETWEEN_LINES = 30;

    /** Leaves room under 250 KB for a page's head and the elements that it opens again. */
    private static final int MOST_BYTES = 240_000;

    private static final int LEAST_BYTES = MOST_BYTES / 6;

    private Splitter() {}

    /** Returns the start of the flow, the chosen cuts and its end. */
    static List<Flow.Cut> split(Flow flow) {
        List<Flow.Cut> cuts = flow.cuts();
        int total = flow.weight();
        List<Flow.Cut> chosen = new ArrayList<>();
        chosen.add(flow.start());
        int start = 0;
        int next = 0;
        while (total - start > MOST_BYTES && next < cuts.size()) {
            int best = best(cuts, next, start, total);
            chosen.add(cuts.get(best));
            start = cuts.get(best).weight();
            next = best + 1;
        }
        chosen.add(flow.end());
        return chosen;
    }

    /** Prefers the cheapest cut that leaves no scrap of a file, and of those the one that makes the files most even. */
    private static int best(List<Flow.Cut> cuts, int first, int start, int total) {
        int even = (total - start) / ((total - start + MOST_BYTES - 1) / MOST_BYTES);
        int best = first;
        long least = Long.MAX_VALUE;
        for (int i = first; i < cuts.size() && cuts.get(i).weight() - start <= MOST_BYTES; i++) {
            Flow.Cut cut = cuts.get(i);
            int size = cut.weight() - start;
            boolean scrap = size < LEAST_BYTES || total - cut.weight() < LEAST_BYTES / 4;
            long cost = scrap ? Integer.MAX_VALUE : cut.cost();
            long badness = cost * MOST_BYTES + Math.abs(size - even);
            if (badness < least) {
                least = badness;
                best = i;
            }
        }
        return best;
    }
}
