package dev.podbind.internal.content.citations.data;

import de.undercouch.citeproc.csl.CSLType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Brings the fields of an entry into the strict shape of CSL-JSON, from the laxer ones that people and pandoc write. */
final class CslFields {
    private static final Set<String> DATES = Set.of("issued", "accessed", "event-date", "original-date", "submitted");
    private static final Set<String> NAMES =
            Set.of("author", "editor", "translator", "container-author", "collection-editor", "director");
    private static final Set<String> VERBATIM = Set.of("id", "type", "URL", "DOI");
    private static final Pattern NUMERIC_DATE =
            Pattern.compile("(-?\\d{1,4})(?:[-/](\\d{1,2})?(?:[-/](\\d{1,2})?)?)?(?:[/T].*)?");
    private static final Pattern WORDED_DATE = Pattern.compile("(\\d{4}) +([A-Za-z]{3})[A-Za-z]*(?: +(\\d{1,2}))?.*");
    private static final Pattern YEARS = Pattern.compile("(\\d{4})[-/](\\d{4})");
    static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    private CslFields() {}

    static Map<String, Object> normalised(Map<?, ?> written, Consumer<String> warnings) {
        Map<String, Object> fields = new HashMap<>();
        written.forEach((key, value) -> {
            String name = String.valueOf(key);
            if (value == null || value.equals("") || value.equals(List.of())) {
                return;
            } else if (DATES.contains(name)) {
                fields.put(name, date(value));
            } else if (NAMES.contains(name)) {
                fields.put(
                        name,
                        list(value).stream()
                                .map(each -> each instanceof String text ? name(text) : each)
                                .toList());
            } else {
                String usual =
                        Set.of("doi", "url", "isbn", "issn").contains(name) ? name.toUpperCase(Locale.ROOT) : name;
                // Crossref gives titles as lists.
                Object one = value instanceof List<?> values && !name.equals("categories") ? values.get(0) : value;
                fields.put(
                        usual, one instanceof String text && !VERBATIM.contains(usual) ? RichText.encode(text) : one);
            }
        });
        Object type = fields.getOrDefault("type", "document");
        if (Arrays.stream(CSLType.values()).noneMatch(known -> known.toString().equals(type))) {
            warnings.accept("CSL has no type \"" + type + "\"; the entry is taken as a document");
            fields.remove("type");
        }
        fields.putIfAbsent("type", "document");
        return fields;
    }

    /** Returns the number of a month by its English name or the start of that, or 0. */
    static int month(String name) {
        return name.length() < 3 ? 0 : MONTHS.indexOf(name.substring(0, 3).toLowerCase(Locale.ROOT)) + 1;
    }

    private static List<?> list(Object value) {
        return value instanceof List<?> values ? values : List.of(value);
    }

    /** Reads "Family, Given". A name without a comma is kept as it is. */
    static Map<String, Object> name(String text) {
        String[] parts = text.split(" *, *", 3);
        if (parts.length == 1) {
            return Map.of("literal", text);
        }
        return parts.length == 2
                ? Map.of("family", parts[0], "given", parts[1])
                : Map.of("family", parts[0], "given", parts[1], "suffix", parts[2]);
    }

    private static Object date(Object value) {
        if (value instanceof List<?> values) {
            return values.size() == 1 ? date(values.get(0)) : dateParts(values);
        } else if (!(value instanceof Map)) {
            return date(value.toString().strip());
        }
        Map<?, ?> fields = (Map<?, ?>) value;
        if (fields.get("date-parts") instanceof List<?> parts && !parts.isEmpty()) {
            return dateParts(parts);
        } else if (fields.get("year") != null) {
            return dateParts(Stream.of("year", "month", "day")
                    .<Object>map(fields::get)
                    .takeWhile(Objects::nonNull)
                    .toList());
        }
        return fields.get("raw") instanceof String raw ? date(raw) : value;
    }

    private static Object dateParts(List<?> parts) {
        // In Raku, [[2024, 5]] is one flat list.
        List<List<Integer>> dates = new ArrayList<>();
        for (Object date : parts.get(0) instanceof List ? parts : List.of(parts)) {
            List<Integer> numbers = new ArrayList<>();
            for (Object part : list(date)) {
                if (!part.toString().matches("-?\\d{1,4}")) {
                    throw new IllegalArgumentException("\"" + part + "\" is no year, month or day");
                }
                numbers.add(Integer.valueOf(part.toString()));
            }
            boolean hasMonth = numbers.size() > 1 && numbers.get(1) >= 1 && numbers.get(1) <= MONTHS.size();
            if (!numbers.isEmpty()) {
                dates.add(hasMonth ? numbers : numbers.subList(0, 1));
            }
        }
        return dates.isEmpty() ? Map.of() : Map.of("date-parts", dates);
    }

    /** Reads "2024-05-12", RIS's "2024/05/12/" or PubMed's "2024 May 12". Anything else is shown as it is. */
    private static Object date(String text) {
        Matcher years = YEARS.matcher(text);
        if (years.matches()) {
            return dateParts(List.of(List.of(years.group(1)), List.of(years.group(2))));
        }
        Matcher date = NUMERIC_DATE.matcher(text);
        if (!date.matches()) {
            date = WORDED_DATE.matcher(text);
        }
        if (!date.matches()) {
            return Map.of("literal", text);
        }
        String month = date.group(2);
        if (month != null && Character.isLetter(month.charAt(0))) {
            month = String.valueOf(month(month));
        }
        return dateParts(Stream.of(date.group(1), month, date.group(3))
                .takeWhile(Objects::nonNull)
                .toList());
    }
}
