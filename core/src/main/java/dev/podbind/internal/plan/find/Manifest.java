package dev.podbind.internal.plan.find;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Option;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.options.OptionValues;
import dev.podbind.internal.options.OwnWords;
import dev.podbind.internal.options.TomlTypos;
import dev.podbind.internal.options.Usage;
import dev.podbind.internal.read.source.Source;
import dev.podbind.internal.text.PlainText;
import dev.podbind.internal.text.language.Word;
import dev.podbind.layout.Matter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads a {@code book.toml}. Every fault is reported, not only the first. */
public final class Manifest {
    public static final String FILE_NAME = "book.toml";

    private static final String CHAPTERS = "chapters";
    private static final String PART = "part";
    private static final String TITLE = "title";
    private static final String WORDS = "words";
    private static final String ALIASES = "aliases";
    private static final Pattern DECIMAL = Pattern.compile("=\\s*+(\\d++\\.\\d++)(?![\\w.])");

    /** The keys that list files, by the place in the book that they fill. */
    private static final Map<Matter, String> LISTS = new EnumMap<>(Map.of(
            Matter.IMPRINT,
            "imprint",
            Matter.DEDICATION,
            "dedication",
            Matter.FRONT,
            "front",
            Matter.BODY,
            CHAPTERS,
            Matter.APPENDIX,
            "appendices",
            Matter.BACK,
            "back"));

    /** A file, folder or pattern of chapters, with the title of the part that it is in. */
    record Entry(String pattern, String part, boolean startsPart, Position position, Matter matter) {}

    private final String file;
    private final String text;
    private final OptionValues options;
    private final Consumer<Diagnostic> diagnostics;
    private final List<Entry> entries = new ArrayList<>();
    private int faults;

    private Manifest(Source source, OptionValues options, Consumer<Diagnostic> diagnostics) {
        this.file = source.name();
        this.text = source.text();
        this.options = options;
        this.diagnostics = diagnostics;
    }

    /**
     * What a manifest says of the book's files.
     *
     * @param entries there may be none
     * @param folder where the chapters are if none is listed, from the manifest's folder
     */
    record Contents(List<Entry> entries, String folder) {}

    /** Sets the manifest's options and returns the rest. */
    static Contents read(Source source, OptionValues options, Consumer<Diagnostic> diagnostics) {
        TomlParseResult toml = Toml.parse(source.text());
        Manifest manifest = new Manifest(source, options, diagnostics);
        if (toml.hasErrors()) {
            // Later syntax errors mostly follow from the first.
            Position position = manifest.at(toml.errors().get(0).position());
            throw new Refusal(DiagnosticCode.BAD_MANIFEST
                    .error(position, String.valueOf(toml.errors().get(0).getMessage()))
                    .withHint(TomlTypos.hint(source.text(), position)));
        }
        manifest.table(OptionValues.TOP_LEVEL, toml);
        LISTS.keySet().forEach(matter -> manifest.chapters(toml, "", matter));
        manifest.parts(toml);
        options.setWords(new OwnWords(manifest.words(toml), toml.contains(PART), manifest.aliases(toml), true));
        if (manifest.faults > 0) {
            throw DiagnosticCode.BAD_MANIFEST.refusal(
                    Position.of(source.name()), "nothing is published until the manifest is right");
        }
        return new Contents(manifest.entries, MdBookManifest.read(toml, options));
    }

    /** Returns the path of a folder's manifest, which need not exist. Its letter case counts on no file system. */
    public static Path in(Path folder, FileAccess files) {
        Path usual = folder.resolve(FILE_NAME);
        try {
            return files.exists(usual)
                    ? usual
                    : files
                            .list(folder, name -> FolderSearch.mayBeInput(name) || name.equalsIgnoreCase(FILE_NAME))
                            .stream()
                            .filter(entry -> entry.name().equalsIgnoreCase(FILE_NAME))
                            .map(FileAccess.Entry::path)
                            .min(Comparator.naturalOrder())
                            .orElse(usual);
        } catch (IOException unreadable) {
            return usual; // The search of the folder reports it.
        }
    }

    public static String keyOf(Matter matter) {
        return Objects.requireNonNull(LISTS.get(matter));
    }

    private void table(String name, TomlTable table) {
        Map<String, Option> known = new LinkedHashMap<>();
        options.tables().getOrDefault(name, List.of()).forEach(option -> known.put(option.name(), option));
        List<String> keys = new ArrayList<>(known.keySet());
        if (name.isEmpty()) {
            keys.addAll(LISTS.values());
            keys.add(PART);
            keys.addAll(MdBookManifest.tables(table));
            keys.add(WORDS);
            keys.add(ALIASES);
            options.tables().keySet().stream().filter(other -> !other.isEmpty()).forEach(keys::add);
        }
        for (String key : table.keySet()) {
            Object value = table.get(List.of(key));
            Position position = at(table, key);
            Option option = known.get(key);
            if (option != null) {
                value(name, option, value, position);
            } else if (!keys.contains(key)) {
                unknown(name, key, value, keys, position);
            } else if (options.tables().containsKey(key) && value instanceof TomlTable inner) {
                table(key, inner);
            } else if (options.tables().containsKey(key)) {
                fault(position, key + " must be a table: [" + key + "]");
            }
        }
    }

    private void unknown(String table, String key, @Nullable Object value, List<String> keys, Position position) {
        String suggestion = Usage.suggestion(key, keys);
        if (table.isEmpty() && value instanceof TomlTable) {
            // A program may carry only some backends, and must still open a book that has options for others.
            diagnostics.accept(DiagnosticCode.BAD_MANIFEST.warning(
                    position, "no backend here reads the table [" + key + "]; " + suggestion));
        } else if (!table.isEmpty() && isTopLevel(key)) {
            fault(position, "\"" + key + "\" belongs at the top of the file, before the first [table]");
        } else if (!homesOf(key).isEmpty()) {
            fault(position, "\"" + key + "\" belongs in " + String.join(" or ", homesOf(key)));
        } else {
            fault(
                    position,
                    "unknown key \"" + key + "\"" + (table.isEmpty() ? "" : " in [" + table + "]") + "; " + suggestion);
        }
    }

    /** Returns the tables that have this key, which may also be spelt as its flag is. */
    private List<String> homesOf(String key) {
        List<String> homes = new ArrayList<>();
        options.tables().forEach((table, known) -> {
            for (Option option : table.isEmpty() ? List.<Option>of() : known) {
                if (option.name().equals(key)) {
                    homes.add("[" + table + "]");
                } else if (key.equals(table + "-" + option.name())) {
                    homes.add("[" + table + "], as \"" + option.name() + "\"");
                }
            }
        });
        return homes;
    }

    private static boolean isTopLevel(String key) {
        return LISTS.containsValue(key)
                || BookOptions.ALL.stream().anyMatch(option -> option.name().equals(key));
    }

    private void value(String table, Option option, @Nullable Object value, Position position) {
        List<String> texts = switch (option.kind()) {
            case SWITCH -> value instanceof Boolean ? List.of(value.toString()) : null;
            case LIST -> strings(value).orElse(null);
            default ->
                value instanceof String || value instanceof Number || value instanceof LocalDate
                        ? List.of(asWritten(value, position))
                        : null;
        };
        if (texts == null) {
            String wanted = option.kind() == Option.Kind.SWITCH
                    ? "true or false, without quotes"
                    : option.kind() == Option.Kind.LIST ? "a list of texts in quotes" : "a text in quotes";
            fault(position, OptionValues.key(table, option) + " must be " + wanted);
            return;
        }
        try {
            options.set(table, option, texts, position);
        } catch (Refusal wrong) {
            fault(position, wrong.diagnostic().message());
        }
    }

    /** TOML reads {@code version = 1.10} as the number 1.1, which is another version. */
    private String asWritten(Object value, Position key) {
        String line = value instanceof Double
                ? text.lines().skip(key.line() - 1L).findFirst().orElse("")
                : "";
        Matcher number = DECIMAL.matcher(line);
        return number.find(Math.min(Math.max(0, key.column() - 1), line.length())) ? number.group(1) : value.toString();
    }

    private Map<String, String> words(TomlTable toml) {
        Map<String, String> words = new HashMap<>();
        if (toml.get(WORDS) instanceof TomlTable table) {
            List<String> keys = Arrays.stream(Word.values()).map(Word::key).toList();
            for (String key : table.keySet()) {
                Object value = table.get(List.of(key));
                if (!keys.contains(key)) {
                    unknown(WORDS, key, value, keys, at(table, key));
                } else if (value instanceof String word
                        && !PlainText.clean(word).isBlank()) {
                    words.put(key, PlainText.clean(word));
                } else {
                    fault(at(table, key), WORDS + "." + key + " must be a text in quotes, and not empty");
                }
            }
        } else if (toml.contains(WORDS)) {
            fault(at(toml, WORDS), WORDS + " must be a table: [" + WORDS + "]");
        }
        return words;
    }

    private Map<String, String> aliases(TomlTable toml) {
        Map<String, String> aliases = new HashMap<>();
        if (toml.get(ALIASES) instanceof TomlTable table) {
            for (String key : table.keySet()) {
                if (table.get(List.of(key)) instanceof String text) {
                    aliases.put(key, text);
                } else {
                    fault(at(table, key), ALIASES + "." + key + " must be a text in quotes");
                }
            }
        } else if (toml.contains(ALIASES)) {
            fault(at(toml, ALIASES), ALIASES + " must be a table: [" + ALIASES + "]");
        }
        return aliases;
    }

    private void parts(TomlTable toml) {
        Object parts = toml.get(PART);
        if (parts == null) {
            return;
        }
        if (!(parts instanceof TomlArray array) || !array.toList().stream().allMatch(TomlTable.class::isInstance)) {
            fault(at(toml, PART), "each part must start with [[part]], in double brackets");
            return;
        }
        for (int i = 0; i < array.size(); i++) {
            TomlTable part = array.getTable(i);
            for (String key : part.keySet()) {
                if (!key.equals(TITLE) && !key.equals(CHAPTERS)) {
                    unknown("[" + PART + "]", key, null, List.of(TITLE, CHAPTERS), at(part, key));
                }
            }
            if (part.get(TITLE) instanceof String title && !title.isBlank() && part.contains(CHAPTERS)) {
                chapters(part, title, Matter.BODY);
            } else {
                fault(at(array.inputPositionOf(i)), "a part needs a title and chapters");
            }
        }
    }

    private void chapters(TomlTable table, String part, Matter matter) {
        String key = keyOf(matter);
        Object value = table.get(key);
        if (value == null) {
            return;
        }
        List<String> patterns = strings(value).orElse(List.of());
        if (matter.isPreliminary() && !(value instanceof String)) {
            fault(at(table, key), key + " must be one file, in quotes");
        } else if (patterns.isEmpty()
                && (matter == Matter.BODY || !(value instanceof TomlArray array && array.isEmpty()))) {
            fault(at(table, key), key + " must be a list of files, folders or patterns, in quotes");
        }
        for (int i = 0; i < patterns.size(); i++) {
            Position position = value instanceof TomlArray array ? at(array.inputPositionOf(i)) : at(table, key);
            entries.add(new Entry(patterns.get(i), part, i == 0, position, matter));
        }
    }

    private static Optional<List<String>> strings(@Nullable Object value) {
        List<?> values = value instanceof TomlArray array ? array.toList() : Collections.singletonList(value);
        return values.stream().allMatch(String.class::isInstance)
                ? Optional.of(values.stream().map(String.class::cast).toList())
                : Optional.empty();
    }

    private Position at(TomlTable table, String key) {
        return at(table.inputPositionOf(List.of(key)));
    }

    private Position at(@Nullable TomlPosition position) {
        return position == null ? Position.of(file) : new Position(file, position.line(), position.column());
    }

    private void fault(Position position, String message) {
        faults++;
        diagnostics.accept(DiagnosticCode.BAD_MANIFEST.error(position, message));
    }
}
