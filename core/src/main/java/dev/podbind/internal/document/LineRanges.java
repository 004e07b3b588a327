package dev.podbind.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Some lines of a text, counted from 1: {@code 3..6}, {@code 3..*} or {@code 1 5..7}. */
public record LineRanges(List<Range> ranges) {
    public static final LineRanges NONE = new LineRanges(List.of());
    private static final int OPEN = Integer.MAX_VALUE;
    private static final int MOST_RANGES = 1000;

    /** Both ends are in it. */
    public record Range(int first, int last) {}

    public LineRanges {
        ranges = List.copyOf(ranges);
    }

    /** Returns null if the text is no list of ranges. */
    public static @Nullable LineRanges parse(String text) {
        Pattern syntax = Pattern.compile("([1-9]\\d{0,8})(?:(?:\\.\\.|-)(\\d{1,9}|\\*))?");
        List<Range> ranges = new ArrayList<>();
        for (String word : text.strip().split("[\\s,]+", -1)) {
            Matcher range = syntax.matcher(word);
            if (!range.matches()) {
                return null;
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null
                    ? first
                    : range.group(2).equals("*") ? OPEN : Integer.parseInt(range.group(2));
            if (last < first || ranges.size() == MOST_RANGES) {
                return null;
            }
            ranges.add(new Range(first, last));
        }
        return new LineRanges(ranges);
    }

    public boolean has(int line) {
        return ranges.stream().anyMatch(range -> range.first() <= line && line <= range.last());
    }

    /** Returns the highest line that is named by its number. */
    public int highest() {
        return ranges.stream()
                .mapToInt(range -> range.last() == OPEN ? range.first() : range.last())
                .max()
                .orElse(0);
    }
}
