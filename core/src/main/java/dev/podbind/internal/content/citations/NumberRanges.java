package dev.podbind.internal.content.citations;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;

/** Collapses three or more numbers in a row, as a style may ask and citeproc-java 3.5 does not: "7, 8, 9" becomes "7–9". */
final class NumberRanges {
    private static final Pattern TAG = Pattern.compile("<[^<>]*>");
    private static final Pattern NUMBER = Pattern.compile("\\D*(\\d{1,9})\\D*");

    /** The part of a marker for one work, with its brackets. Its number is negative if it cannot be in a range. */
    private record Part(int start, int end, int number) {}

    private NumberRanges() {}

    /** Takes the indexes of the works that have an annotation, since those stay by themselves. */
    static String collapsed(String html, Set<Integer> annotated) {
        List<Part> parts = new ArrayList<>();
        Matcher bracket = EngineText.BRACKET.matcher(html);
        while (bracket.find()) {
            MatchResult open = bracket.toMatchResult();
            if (open.group(1) != null && bracket.find()) {
                Matcher number = NUMBER.matcher(
                        Jsoup.parse(html.substring(open.end(), bracket.start())).text());
                boolean plain = number.matches() && !annotated.contains(Integer.valueOf(open.group(1)));
                parts.add(new Part(open.start(), bracket.end(), plain ? Integer.parseInt(number.group(1)) : -2));
            }
        }
        StringBuilder result = new StringBuilder();
        int copied = 0;
        int first = 0;
        for (int i = 1; i <= parts.size(); i++) {
            if (i == parts.size() || parts.get(i).number() != parts.get(i - 1).number() + 1) {
                if (i - first > 2) {
                    result.append(html, copied, parts.get(first).end()).append('–');
                    copied = parts.get(i - 1).start();
                    // The tags stay, so that each that was opened is closed.
                    TAG.matcher(html)
                            .region(parts.get(first).end(), copied)
                            .results()
                            .forEach(tag -> result.append(tag.group()));
                }
                first = i;
            }
        }
        return result.append(html, copied, html.length()).toString();
    }
}
