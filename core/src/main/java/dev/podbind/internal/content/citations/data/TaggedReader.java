package dev.podbind.internal.content.citations.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads RIS and PubMed's NBIB, whose lines are a tag, a dash and a value. */
final class TaggedReader {
    private static final Pattern TAGGED = Pattern.compile("\\h*+([A-Z][A-Z0-9]{1,3}+)(\\h*+)-(?:\\h++(.*+))?");
    private static final int TAG_WIDTH = 4;
    private static final Map<String, String> RIS_TYPES = Map.ofEntries(
            Map.entry("JOUR", "article-journal"),
            Map.entry("EJOUR", "article-journal"),
            Map.entry("MGZN", "article-magazine"),
            Map.entry("NEWS", "article-newspaper"),
            Map.entry("BOOK", "book"),
            Map.entry("EBOOK", "book"),
            Map.entry("EDBOOK", "book"),
            Map.entry("CHAP", "chapter"),
            Map.entry("ECHAP", "chapter"),
            Map.entry("CONF", "paper-conference"),
            Map.entry("CPAPER", "paper-conference"),
            Map.entry("THES", "thesis"),
            Map.entry("RPRT", "report"),
            Map.entry("ELEC", "webpage"),
            Map.entry("WEB", "webpage"),
            Map.entry("BLOG", "post-weblog"),
            Map.entry("COMP", "software"),
            Map.entry("DATA", "dataset"),
            Map.entry("PAT", "patent"),
            Map.entry("STAND", "standard"),
            Map.entry("UNPB", "manuscript"),
            Map.entry("ENCYC", "entry-encyclopedia"),
            Map.entry("VIDEO", "motion_picture"),
            Map.entry("PAMP", "pamphlet"));

    /** The values of one record, by their tags. */
    private record Tags(Map<String, List<String>> values, int line) {
        /** Returns the values of the first of these tags that has any. */
        List<String> all(String... tags) {
            return Stream.of(tags)
                    .map(values::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(List.of());
        }

        String first(String... tags) {
            return all(tags).stream().findFirst().orElse("");
        }
    }

    private TaggedReader() {}

    static void ris(String text, Works works) throws BadData {
        for (Tags tags : records(text, Set.of("TY"))) {
            String type = RIS_TYPES.getOrDefault(tags.first("TY"), "document");
            Map<String, Object> fields = new HashMap<>();
            fields.put("id", tags.first("ID"));
            fields.put("type", type);
            fields.put("title", tags.first("TI", "T1"));
            fields.put("author", tags.all("AU", "A1"));
            fields.put("editor", tags.all("ED", "A2"));
            fields.put(
                    type.equals("book") ? "collection-title" : "container-title",
                    tags.first("JF", "JO", "T2", "BT", "JA"));
            fields.put("issued", tags.first("DA").matches("\\d{4}.*") ? tags.first("DA") : tags.first("PY", "Y1"));
            fields.put("accessed", tags.first("Y2"));
            fields.put("volume", tags.first("VL"));
            fields.put("issue", tags.first("IS"));
            fields.put("edition", tags.first("ET"));
            fields.put("page", tags.first("SP") + (tags.first("EP").isEmpty() ? "" : "-" + tags.first("EP")));
            fields.put("publisher", tags.first("PB"));
            fields.put("publisher-place", tags.first("CY", "PP"));
            fields.put(type.startsWith("article") ? "ISSN" : "ISBN", tags.first("SN"));
            fields.put("DOI", tags.first("DO"));
            fields.put("URL", tags.first("UR"));
            works.add(fields, tags.line());
        }
    }

    static void nbib(String text, Works works) throws BadData {
        for (Tags tags : records(text, Set.of("PMID", "UI"))) {
            List<Object> authors = new ArrayList<>(tags.all("FAU"));
            if (authors.isEmpty()) {
                // "Thorne AB" is the family name, then the initials.
                tags.all("AU")
                        .forEach(name -> authors.add(name.replaceFirst(" (\\p{Lu}{1,4})$", ", $1")
                                .replaceAll("(?<=[ \\p{Lu}]\\p{Lu})(?=\\p{Lu}{1,3}$)", " ")));
            }
            tags.all("CN").forEach(name -> authors.add(Map.of("literal", name)));
            Map<String, Object> fields = new HashMap<>();
            fields.put("id", tags.first("PMID", "UI"));
            fields.put("type", "article-journal");
            fields.put("title", withoutStop(tags.first("TI")));
            fields.put("author", authors);
            fields.put("container-title", tags.first("JT", "TA"));
            fields.put("container-title-short", tags.first("TA"));
            fields.put("issued", tags.first("DP"));
            fields.put("volume", tags.first("VI"));
            fields.put("issue", tags.first("IP"));
            fields.put("page", tags.first("PG"));
            Stream.concat(tags.all("LID").stream(), tags.all("AID").stream())
                    .filter(id -> id.endsWith(" [doi]"))
                    .findFirst()
                    .ifPresent(id -> fields.put("DOI", id.substring(0, id.indexOf(' '))));
            works.add(fields, tags.line());
        }
    }

    /** PubMed ends each title with a full stop, which is the style's to add. */
    static String withoutStop(String title) {
        return title.endsWith(".") ? title.substring(0, title.length() - 1) : title;
    }

    /** A record starts with one of {@code openers}, unless that follows the other one directly. */
    private static List<Tags> records(String text, Set<String> openers) throws BadData {
        List<Tags> records = new ArrayList<>();
        List<String> lines = text.lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).isEmpty()) {
                continue;
            }
            int start = i;
            Matcher line = tagged(lines.get(i));
            if (line == null || (records.isEmpty() && !openers.contains(line.group(1)))) {
                throw new BadData(i, "expected the tag " + String.join(" or ", new TreeSet<>(openers)));
            }
            StringBuilder value = new StringBuilder(Objects.requireNonNullElse(line.group(3), ""));
            while (i + 1 < lines.size() && tagged(lines.get(i + 1)) == null) {
                value.append(' ').append(lines.get(++i));
            }
            String tag = line.group(1);
            Map<String, List<String>> current = records.isEmpty()
                    ? Map.of()
                    : records.get(records.size() - 1).values();
            if (openers.contains(tag) && (current.size() != 1 || current.containsKey(tag))) {
                records.add(new Tags(new HashMap<>(), start));
            }
            records.get(records.size() - 1)
                    .values()
                    .computeIfAbsent(tag, unused -> new ArrayList<>())
                    .add(value.toString().strip());
        }
        return records;
    }

    private static @Nullable Matcher tagged(String line) {
        Matcher matcher = TAGGED.matcher(line);
        return matcher.matches()
                        && (matcher.group(1).length() == TAG_WIDTH
                                || !matcher.group(2).isEmpty())
                ? matcher
                : null;
    }
}
