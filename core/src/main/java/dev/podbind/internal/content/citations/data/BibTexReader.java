package dev.podbind.internal.content.citations.data;

import de.undercouch.citeproc.bibtex.BibTeXConverter;
import de.undercouch.citeproc.csl.CSLDate;
import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import de.undercouch.citeproc.csl.CSLName;
import de.undercouch.citeproc.csl.CSLType;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jbibtex.BibTeXEntry;
import org.jbibtex.BibTeXParser;
import org.jbibtex.BibTeXString;
import org.jbibtex.Key;
import org.jbibtex.ObjectResolutionException;
import org.jbibtex.ParseException;
import org.jbibtex.StringValue;
import org.jbibtex.TokenMgrException;
import org.jbibtex.Value;
import org.jspecify.annotations.Nullable;

/** Reads BibTeX and BibLaTeX, one entry at a time so that a fault costs no other. */
final class BibTexReader {
    private static final Pattern START = Pattern.compile("(?m)^\\h*+@\\h*+(\\w++)\\s*+[{(]\\s*+([^\\s,=]*+)");
    private static final int MOST_BRACES = 50;
    private static final int LONGEST_STRING = 10_000;
    private static final Map<String, CSLType> BIBLATEX_TYPES = Map.of(
            "thesis",
            CSLType.THESIS,
            "report",
            CSLType.REPORT,
            "software",
            CSLType.SOFTWARE,
            "dataset",
            CSLType.DATASET,
            "collection",
            CSLType.BOOK,
            "mvbook",
            CSLType.BOOK,
            "reference",
            CSLType.BOOK,
            "inreference",
            CSLType.ENTRY_ENCYCLOPEDIA,
            "standard",
            CSLType.STANDARD,
            "misc",
            CSLType.DOCUMENT);

    private record Entry(String key, BibTeXEntry fields, int line) {}

    private final Works works;
    private final BibTeXConverter converter = new BibTeXConverter();
    private final Map<String, String> strings = new HashMap<>();

    BibTexReader(Works works) {
        this.works = works;
    }

    void read(String text) {
        List<Entry> entries = new ArrayList<>();
        List<MatchResult> starts = START.matcher(text).results().toList();
        if (starts.isEmpty() && !text.isBlank()) {
            works.warn(0, "the citation data is broken: it has no entry such as @book{key, ...}");
        }
        int line = 0;
        for (int i = 0; i < starts.size(); i++) {
            MatchResult start = starts.get(i);
            line += (int) text.substring(i == 0 ? 0 : starts.get(i - 1).start(), start.start())
                    .chars()
                    .filter(c -> c == '\n')
                    .count();
            int end = i + 1 < starts.size() ? starts.get(i + 1).start() : text.length();
            String type = start.group(1).toLowerCase(Locale.ROOT);
            if (type.equals("comment") || type.equals("preamble")) {
                continue;
            }
            // The parser takes only some of the keys that BibLaTeX does.
            String source = text.substring(start.start(), start.start(2)) + "key" + text.substring(start.end(2), end);
            try {
                parse(start.group(2), withoutRemarks(source.replaceAll("(?m)^\\h*+%.*", "")), line, entries);
            } catch (BadData bad) {
                works.warn(bad.line, "the entry \"" + start.group(2) + "\" is left out: " + bad.getMessage());
            }
        }
        Map<String, BibTeXEntry> byKey = new HashMap<>();
        entries.forEach(entry -> byKey.putIfAbsent(entry.key(), entry.fields()));
        for (Entry entry : entries) {
            inherit(entry.fields(), byKey.get(field(entry.fields(), "crossref")));
            add(entry.key(), entry.fields(), entry.line());
        }
    }

    /** BibTeX ignores the text between entries, where the library's parser may fail. */
    private static String withoutRemarks(String source) {
        int depth = 0;
        for (int i = 0; i < source.length(); i++) {
            char c = source.charAt(i);
            if (c == '(' && depth == 0) {
                break;
            }
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (c == '}' && depth == 0 && !source.startsWith("@", i + 1) && !source.startsWith(" @", i + 1)) {
                return source.substring(0, i + 1);
            }
        }
        return source;
    }

    private void parse(String key, String source, int line, List<Entry> into) throws BadData {
        requireShallow(source, line);
        try {
            BibTeXParser parser = new BibTeXParser() {
                @Override
                public void checkCrossReferenceResolution(Key parent, BibTeXEntry entry) {
                    // The parent is another entry, which this parser does not see.
                }
            };
            for (String word : source.toLowerCase(Locale.ROOT).split("[\\s,=#{}()\"]+", -1)) {
                if (strings.containsKey(word)) {
                    parser.addMacro(word, strings.get(word));
                }
            }
            for (Object object : parser.parse(new StringReader(source)).getObjects()) {
                if (object instanceof BibTeXEntry entry) {
                    into.add(new Entry(
                            entry.getKey().getValue().equals("key")
                                    ? key
                                    : entry.getKey().getValue(),
                            entry,
                            line));
                } else if (object instanceof BibTeXString string) {
                    String value = string.getValue().toUserString();
                    if (value.length() > LONGEST_STRING) {
                        throw new BadData(line, "it is longer than " + LONGEST_STRING + " characters");
                    }
                    strings.put(key.toLowerCase(Locale.ROOT), value);
                }
            }
        } catch (ObjectResolutionException unknown) {
            throw new BadData(line, "no @string defines " + unknown.getMessage());
        } catch (ParseException broken) {
            boolean placed = broken.currentToken != null && broken.currentToken.next != null;
            throw new BadData(
                    placed ? line + broken.currentToken.next.beginLine - 1 : line,
                    "a comma, a brace or a value is missing");
        } catch (TokenMgrException broken) {
            throw new BadData(line, "a brace or a quote is not closed, or a character is out of place");
        }
    }

    /** The library's parsers recurse for each brace. */
    static void requireShallow(String source, int line) throws BadData {
        int depth = 0;
        for (int i = 0; i < source.length(); i++) {
            depth = Math.max(0, depth + (source.charAt(i) == '{' ? 1 : source.charAt(i) == '}' ? -1 : 0));
            if (depth > MOST_BRACES) {
                throw new BadData(line, "its braces are nested more than " + MOST_BRACES + " deep");
            }
        }
    }

    private static void inherit(BibTeXEntry entry, @Nullable BibTeXEntry parent) {
        if (parent != null && !parent.equals(entry)) {
            parent.getFields().forEach((key, value) -> {
                Key own = key.equals(BibTeXEntry.KEY_TITLE) ? BibTeXEntry.KEY_BOOKTITLE : key;
                if (!entry.getFields().containsKey(own)) {
                    entry.addField(own, value);
                }
            });
        }
    }

    /** Converts an entry, and mends what citeproc-java 3.5 misses of BibLaTeX or adds of its own. */
    void add(String key, BibTeXEntry entry, int line) {
        for (Key name : List.copyOf(entry.getFields().keySet())) {
            if (field(entry, name.getValue()).isBlank()) {
                entry.removeField(name);
            }
        }
        if (!field(entry, "subtitle").isEmpty()) {
            set(entry, "title", field(entry, "title") + ": " + field(entry, "subtitle"));
        }
        if (field(entry, "publisher").isEmpty() && !field(entry, "howpublished").isEmpty()) {
            String how = field(entry, "howpublished");
            boolean isUrl = how.startsWith("\\url{") && how.endsWith("}");
            set(entry, isUrl ? "url" : "publisher", isUrl ? how.substring("\\url{".length(), how.length() - 1) : how);
        }
        CSLItemData item;
        try {
            item = converter.toItemData(entry);
        } catch (RuntimeException unreadable) {
            works.warn(line, "the entry \"" + key + "\" is left out: a name, a date or its pages cannot be read");
            return;
        }
        String type = entry.getType().getValue().toLowerCase(Locale.ROOT);
        CSLItemDataBuilder builder = new CSLItemDataBuilder(item)
                .id(key)
                .type(BIBLATEX_TYPES.getOrDefault(type, item.getType()))
                .collectionEditor((CSLName[]) null)
                .eventDate((CSLDate) null)
                .eventPlace(null)
                .numberOfPages((String) null)
                // These are no TeX, so "~" and "%" stand for themselves.
                .URL(verbatim(entry, "url"))
                .DOI(verbatim(entry, "doi"));
        if (type.equals("article") && item.getIssue() == null) {
            builder.issue(item.getNumber()).number((String) null);
        }
        if (item.getGenre() == null && (type.equals("phdthesis") || type.equals("mastersthesis"))) {
            builder.genre(type.equals("phdthesis") ? "PhD thesis" : "Master’s thesis");
        }
        if (!field(entry, "version").isEmpty()) {
            builder.version(field(entry, "version"));
        }
        works.add(builder.build(), line);
    }

    private static @Nullable String verbatim(BibTeXEntry entry, String name) {
        String text = field(entry, name).replaceAll("\\\\([_%&#])", "$1").strip();
        return text.isEmpty() ? null : text;
    }

    private static String field(BibTeXEntry entry, String name) {
        Value value = entry.getFields().get(new Key(name));
        return value == null ? "" : value.toUserString();
    }

    static void set(BibTeXEntry entry, String name, String text) {
        entry.addField(new Key(name), new StringValue(text, StringValue.Style.BRACED));
    }
}
