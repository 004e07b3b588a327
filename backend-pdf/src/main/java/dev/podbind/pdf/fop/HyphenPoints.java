package dev.podbind.pdf.fop;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.hyphenation.Hyphenation;
import org.apache.fop.hyphenation.Hyphenator;

/** Finds where words may be hyphenated, by FOP's patterns. Each word is looked up once. */
final class HyphenPoints {
    private static final int[] NONE = {};

    private final FOUserAgent agent;
    private final Map<String, Map<String, int[]>> known = new HashMap<>();

    HyphenPoints(FOUserAgent agent) {
        this.agent = agent;
    }

    /** Returns what gives the offsets in a word where a hyphen may stand, with so many letters before and after it. */
    Function<String, int[]> of(String language, String country, int before, int after) {
        Map<String, int[]> words =
                known.computeIfAbsent(language + " " + country + " " + before + " " + after, unused -> new HashMap<>());
        Function<String, int[]> lookUp = word -> {
            Hyphenation found = Hyphenator.hyphenate(
                    language,
                    country.isEmpty() ? "none" : country,
                    agent.getHyphenationResourceResolver(),
                    agent.getHyphenationPatternNames(),
                    word,
                    before,
                    after,
                    agent);
            return found == null ? NONE : found.getHyphenationPoints();
        };
        return word -> words.computeIfAbsent(word, lookUp);
    }
}
