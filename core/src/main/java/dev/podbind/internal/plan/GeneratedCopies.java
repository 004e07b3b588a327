package dev.podbind.internal.plan;

import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.NameLine;
import dev.podbind.internal.read.ParsedFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Finds the Markdown files that a tool made from the project's own Pod or RakuDoc, as many a README is. */
final class GeneratedCopies {
    private static final int WORDS_IN_A_PHRASE = 4;

    /** A README that was written by hand mostly repeats no more than the synopsis. */
    private static final double LEAST_SHARE = 0.6;

    private GeneratedCopies() {}

    /** Returns the names of those among {@code markdown} that have a page's NAME, or whose phrases are mostly the others'. */
    static Set<String> among(List<ParsedFile> markdown, List<ParsedFile> others) {
        Set<String> copies = new HashSet<>();
        if (markdown.isEmpty() || others.isEmpty()) {
            return copies;
        }
        Map<String, Set<Long>> phrases = new HashMap<>();
        Set<Long> unseen = new HashSet<>();
        for (ParsedFile file : markdown) {
            Set<Long> own = new HashSet<>();
            forEachPhrase(file.document(), own::add);
            phrases.put(file.name(), own);
            unseen.addAll(own);
        }
        Set<List<String>> names = new HashSet<>();
        for (ParsedFile other : others) {
            forEachPhrase(other.document(), unseen::remove);
            names.add(names(other.document()));
        }
        names.remove(List.of());
        for (ParsedFile file : markdown) {
            Set<Long> own = phrases.getOrDefault(file.name(), Set.of());
            long shared =
                    own.stream().filter(phrase -> !unseen.contains(phrase)).count();
            if (shared > 0 && (shared >= LEAST_SHARE * own.size() || names.contains(names(file.document())))) {
                copies.add(file.name());
            }
        }
        return copies;
    }

    /** Whether nearly all of a document's phrases are in the other, so that nothing is lost without it. */
    static boolean repeats(ParsedFile copy, ParsedFile original) {
        Set<Long> unseen = new HashSet<>();
        forEachPhrase(copy.document(), unseen::add);
        int all = unseen.size();
        forEachPhrase(original.document(), unseen::remove);
        return all > 0 && unseen.size() <= all / 20;
    }

    private static List<String> names(Document document) {
        NameLine line = NameLine.of(document.body());
        return line == null ? List.of() : line.each();
    }

    /** Gives a hash of each run of four words. Case and punctuation differ between converters, so they do not count. */
    private static void forEachPhrase(Document document, Consumer<Long> action) {
        String text = document.plainText() + " ";
        long[] words = new long[WORDS_IN_A_PHRASE];
        int count = 0;
        long word = 0;
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetterOrDigit(text.charAt(i))) {
                word = word * 131 + Character.toLowerCase(text.charAt(i));
            } else if (word != 0) {
                words[count++ % WORDS_IN_A_PHRASE] = word;
                word = 0;
                long phrase = 0;
                for (int j = 0; j < WORDS_IN_A_PHRASE; j++) {
                    phrase = phrase * 1_000_003 + words[(count + j) % WORDS_IN_A_PHRASE];
                }
                if (count >= WORDS_IN_A_PHRASE) {
                    action.accept(phrase);
                }
            }
        }
    }
}
