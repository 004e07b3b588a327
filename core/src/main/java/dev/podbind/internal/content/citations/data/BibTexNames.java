package dev.podbind.internal.content.citations.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Splits a list of names as BibTeX does: "First von Last", "von Last, First" or "von Last, Jr, First". */
final class BibTexNames {
    private static final String COMMA = ",";

    /** The parts of BibLaTeX's "family=Rossum, given=Guido, prefix=van", as CSL calls them. */
    private static final Map<String, String> NAMED_PARTS =
            Map.of("family", "family", "given", "given", "prefix", "non-dropping-particle", "suffix", "suffix");

    private final Consumer<String> warnings;

    private BibTexNames(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Returns the names in the shape of CSL-JSON. */
    static List<Map<String, Object>> read(String tex, Consumer<String> warnings) throws BadData {
        BibTexNames reader = new BibTexNames(warnings);
        List<Map<String, Object>> names = new ArrayList<>();
        for (List<String> words : split(words(tex), "and")) {
            List<List<String>> parts = split(words, COMMA);
            if (words.equals(List.of("others"))) {
                names.add(Map.of("literal", RichText.OTHERS));
            } else if (!parts.isEmpty()) {
                names.add(reader.name(parts));
            }
        }
        return names;
    }

    /** Returns the words and commas. Spaces and ties part words, except in braces and where a command takes them. */
    private static List<String> words(String tex) {
        List<String> words = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int i = 0; i <= tex.length(); i++) {
            char c = i < tex.length() ? tex.charAt(i) : ' ';
            if (c == '\\' && i + 1 < tex.length() && !Character.isWhitespace(tex.charAt(i + 1))) {
                i = TexText.afterCommand(tex, i) - 1;
            } else if (c == '{' || c == '}') {
                depth = Math.max(0, depth + (c == '{' ? 1 : -1));
            } else if (i == tex.length() || (depth == 0 && (Character.isWhitespace(c) || c == '~' || c == ','))) {
                if (i > start) {
                    words.add(tex.substring(start, i));
                }
                if (c == ',') {
                    words.add(COMMA);
                }
                start = i + 1;
            }
        }
        return words;
    }

    /** Returns the runs of words between the separators, without the empty ones. */
    private static List<List<String>> split(List<String> words, String separator) {
        List<List<String>> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= words.size(); i++) {
            if (i == words.size() || words.get(i).equalsIgnoreCase(separator)) {
                if (i > start) {
                    runs.add(words.subList(start, i));
                }
                start = i + 1;
            }
        }
        return runs;
    }

    private Map<String, Object> name(List<List<String>> parts) throws BadData {
        Map<String, Object> name = new HashMap<>(Map.of("parse-names", false));
        List<String> first = parts.get(0);
        if (parts.stream().allMatch(part -> String.join("", part).matches("(?s)[a-z-]+=.*"))) {
            for (List<String> part : parts) {
                String[] pair = String.join(" ", part).split(" ?= ?", 2);
                if (NAMED_PARTS.containsKey(pair[0])) {
                    put(name, NAMED_PARTS.get(pair[0]), List.of(pair[1]));
                }
            }
        } else if (parts.size() > 3) {
            List<String> whole =
                    parts.stream().map(part -> String.join(" ", part)).toList();
            put(name, "literal", List.of(String.join(", ", whole)));
            warnings.accept("a name has too many commas; put \"and\" between names: " + name.get("literal"));
        } else if (parts.size() == 1 && first.size() == 1 && first.get(0).matches("(?s)\\{[^\\\\].*}")) {
            put(name, "literal", first);
        } else {
            int last = first.size() - 1;
            int particleStart = 0;
            while (parts.size() == 1 && particleStart < last && !isLowerCase(first.get(particleStart))) {
                particleStart++;
            }
            while (last > particleStart && !isLowerCase(first.get(last - 1))) {
                last--;
            }
            put(name, "given", parts.size() == 1 ? first.subList(0, particleStart) : parts.get(parts.size() - 1));
            put(name, "non-dropping-particle", first.subList(particleStart, last));
            put(name, "family", first.subList(last, first.size()));
            put(name, "suffix", parts.size() == 3 ? parts.get(1) : List.of());
        }
        return name;
    }

    private void put(Map<String, Object> name, String part, List<String> words) throws BadData {
        List<String> decoded = new ArrayList<>();
        for (String word : words) {
            decoded.add(TexText.plain(word, warnings));
        }
        String text = String.join(" ", decoded).replace('\u00a0', ' ').strip();
        if (!text.isEmpty()) {
            name.put(part, text);
        }
    }

    /** Goes by the first letter outside braces, or in braces that start with a command. */
    private static boolean isLowerCase(String word) throws BadData {
        int start = 0;
        while (word.startsWith("{", start) && !word.startsWith("{\\", start)) {
            start = Math.min(word.length(), TexText.closingBrace(word, start) + 1);
        }
        return TexText.plain(word.substring(start), ignored -> {})
                .codePoints()
                .filter(Character::isLetter)
                .limit(1)
                .anyMatch(Character::isLowerCase);
    }
}
