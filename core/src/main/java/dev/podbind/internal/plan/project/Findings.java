package dev.podbind.internal.plan.project;

import dev.podbind.internal.document.Span;
import dev.podbind.layout.ManualPage;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the metadata files have said so far. Of two that give one field, the first has it. */
final class Findings {
    private static final int LONGEST_TEXT = 300;

    /** A fact that is one text. */
    enum Field {
        NAME,
        TITLE,
        SUMMARY,
        VERSION,
        LICENCE,
        HOLDER,
        YEAR,
        LANGUAGE,
        MAIN_MODULE,
        MAIN_FILE,
        /** The NAME that MakeMaker is given, if it also decides where the files at the top are installed. */
        MAKEMAKER_NAME
    }

    final List<String> authors = new ArrayList<>();
    final Map<String, String> modules = new HashMap<>();
    final List<String> scripts = new ArrayList<>();
    final Map<String, String> collected = new LinkedHashMap<>();
    final Map<String, ManualPage> pages = new HashMap<>();
    Credits credits = Credits.NONE;
    private final Map<Field, String> fields = new EnumMap<>(Field.class);

    void put(Field field, @Nullable String value) {
        String text = clean(value);
        if (!text.isEmpty()) {
            fields.putIfAbsent(field, text);
        }
    }

    String get(Field field) {
        return fields.getOrDefault(field, "");
    }

    /** Takes the names, without their addresses, unless there are authors already. */
    void putAuthors(List<String> written) {
        if (authors.isEmpty()) {
            for (String author : written) {
                String name = clean(clean(author).replaceAll("C?<+[^<>]*@[^<>]*>+|\\([^()]*@[^()]*\\)|<[^<>]*>", ""));
                if (!name.isEmpty() && !authors.contains(name)) {
                    authors.add(name);
                }
            }
        }
    }

    /** Returns a path from the root in its plain form: {@code src/Tea.pm} for {@code ./src//Tea.pm}. */
    static String path(String written) {
        return Stream.of(written.split("[/\\\\]", -1))
                .filter(name -> !name.isEmpty() && !name.equals("."))
                .collect(Collectors.joining("/"));
    }

    /** Tools write "unknown" or a star for what they were not told. */
    private static String clean(@Nullable String value) {
        String text = value == null ? "" : Span.oneLine(value.replace('\r', ' '));
        return text.length() > LONGEST_TEXT || text.equalsIgnoreCase("unknown") || text.equals("*") ? "" : text;
    }
}
