package dev.podbind.internal.content.citations.data;

import static java.util.Map.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns the fields of a BibTeX or BibLaTeX entry into those of CSL. */
final class BibTexFields {
    private static final Map<String, String> TYPES = Map.ofEntries(
            entry("article", "article-journal"),
            entry("book", "book"),
            entry("mvbook", "book"),
            entry("proceedings", "book"),
            entry("manual", "book"),
            entry("periodical", "book"),
            entry("collection", "book"),
            entry("reference", "book"),
            entry("booklet", "pamphlet"),
            entry("inbook", "chapter"),
            entry("incollection", "chapter"),
            entry("inreference", "entry-encyclopedia"),
            entry("inproceedings", "paper-conference"),
            entry("conference", "paper-conference"),
            entry("thesis", "thesis"),
            entry("mastersthesis", "thesis"),
            entry("phdthesis", "thesis"),
            entry("report", "report"),
            entry("techreport", "report"),
            entry("patent", "patent"),
            entry("online", "webpage"),
            entry("electronic", "webpage"),
            entry("www", "webpage"),
            entry("standard", "standard"),
            entry("software", "software"),
            entry("dataset", "dataset"),
            entry("unpublished", "manuscript"),
            entry("misc", "document"));

    /** Each variable of CSL, with the fields that it is taken from: the first that the entry has. */
    private static final Map<String, List<String>> TEXTS = Map.ofEntries(
            entry("publisher", List.of("publisher", "school", "institution", "organization", "howpublished")),
            entry("publisher-place", List.of("location", "address")),
            entry("version", List.of("version", "revision")),
            entry("genre", List.of("type")),
            entry("volume", List.of("volume")),
            entry("number", List.of("number")),
            entry("issue", List.of("issue")),
            entry("edition", List.of("edition")),
            entry("status", List.of("status")),
            entry("language", List.of("language")),
            entry("note", List.of("note")),
            entry("ISBN", List.of("isbn")),
            entry("ISSN", List.of("issn")),
            entry("abstract", List.of("abstract")),
            entry("annote", List.of("annote")),
            entry("keyword", List.of("keywords")));

    private static final Map<String, String> NAMES = Map.of(
            "author", "author", "editor", "editor", "translator", "translator", "container-author", "bookauthor");

    private static final Map<String, String> GENRES = Map.of(
            "phdthesis", "PhD thesis",
            "mastersthesis", "Master’s thesis",
            "mathesis", "Master’s thesis",
            "techreport", "Technical report");

    /** Hardly any style shows these, so what is odd in them is not worth a warning. */
    private static final Set<String> RARELY_SHOWN = Set.of("abstract", "annote", "keywords", "file", "note");

    /** The letter of "2009a" told works apart in another list. The style adds its own where this list needs one. */
    private static final Pattern YEAR = Pattern.compile("(\\d{1,4})[a-z]?");

    private static final Pattern MONTH_AND_DAY = Pattern.compile("(?:(\\d{1,2})\\W+)?(\\p{L}+)\\W*(\\d{1,2})?.*");

    private final Map<String, String> written;
    private final Consumer<String> warnings;
    private final Map<String, Object> fields = new HashMap<>();

    private BibTexFields(Map<String, String> written, Consumer<String> warnings) {
        this.written = written;
        this.warnings = warnings;
    }

    /** Adds an entry, whose type and names of fields are in lower case. */
    static void add(String type, String key, Map<String, String> written, int line, Works works) {
        BibTexFields entry = new BibTexFields(written, what -> works.warn(line, "in \"" + key + "\", " + what));
        try {
            entry.convert(type);
            entry.fields.put("id", key);
            works.add(entry.fields, line);
        } catch (BadData bad) {
            works.warn(line, "the entry \"" + key + "\" is left out: " + bad.getMessage());
        }
    }

    static boolean isShown(String field) {
        return !RARELY_SHOWN.contains(field);
    }

    private void convert(String type) throws BadData {
        String container = first("journal", "journaltitle", "booktitle");
        // BibTeX's @inbook is some pages of the book that its title names.
        boolean whole = type.equals("inbook") && container.isEmpty();
        fields.put("type", whole ? "book" : TYPES.getOrDefault(type, "article"));
        for (Map.Entry<String, List<String>> variable : TEXTS.entrySet()) {
            fields.put(variable.getKey(), text(first(variable.getValue().toArray(String[]::new))));
        }
        for (Map.Entry<String, String> variable : NAMES.entrySet()) {
            fields.put(variable.getKey(), BibTexNames.read(raw(variable.getValue()), warnings));
        }
        fields.put("title", title(first("title", "chapter"), "subtitle"));
        fields.put("title-short", title("shorttitle", ""));
        if (!container.equals("booktitle") || !"book".equals(fields.get("type"))) {
            fields.put("container-title", title(container, container.replace("title", "") + "subtitle"));
        }
        fields.put("collection-title", title("series", ""));
        fields.put("page", text("pages").replaceAll("\\s*[-–—]+\\s*", "-"));
        fields.put("issued", issued());
        fields.put("accessed", text(first("urldate", "accessed")));
        fields.put("DOI", verbatim(raw("doi")).replaceFirst("^https?://(dx\\.)?doi\\.org/", ""));
        fields.put("URL", verbatim(raw("url")));
        if (first("publisher", "school", "institution", "organization").isEmpty()
                && raw("howpublished").matches("\\\\url\\{[^{}]*}")) {
            fields.put("URL", verbatim(raw(first("url", "howpublished"))));
            fields.remove("publisher");
        }
        if (type.equals("article") && raw("issue").isEmpty()) {
            fields.put("issue", fields.remove("number"));
        }
        String genre = GENRES.get(raw("type").isEmpty() && type.endsWith("thesis") ? type : raw("type"));
        if (genre != null) {
            fields.put("genre", genre);
        }
    }

    private Object issued() throws BadData {
        if (!raw("date").isEmpty()) {
            return text("date");
        }
        String year = text("year");
        Matcher number = YEAR.matcher(year);
        if (!number.matches()) {
            return year.replace('–', '-');
        }
        String month = text("month");
        Matcher worded = MONTH_AND_DAY.matcher(month);
        String day = text("day");
        if (worded.matches()) {
            month = String.valueOf(CslFields.month(worded.group(2)));
            day = worded.group(1) != null ? worded.group(1) : worded.group(3) != null ? worded.group(3) : day;
        }
        return Stream.of(number.group(1), month, day)
                .takeWhile(part -> part.matches("\\d{1,4}"))
                .reduce((date, part) -> date + "-" + part)
                .orElseThrow();
    }

    private String first(String... names) {
        return Stream.of(names).filter(written::containsKey).findFirst().orElse("");
    }

    private String raw(String name) {
        return written.getOrDefault(name, "");
    }

    private String text(String name) throws BadData {
        return TexText.rich(raw(name), false, isShown(name) ? warnings : ignored -> {});
    }

    private String title(String name, String subtitle) throws BadData {
        return TexText.rich(raw(name) + (raw(subtitle).isEmpty() ? "" : ": " + raw(subtitle)), true, warnings);
    }

    /** An address is no TeX, so "~" and "%" stand for themselves. */
    private static String verbatim(String address) {
        return address.replaceAll("^\\\\url|[{}]|\\\\(?=[_%&#~])", "").strip();
    }
}
