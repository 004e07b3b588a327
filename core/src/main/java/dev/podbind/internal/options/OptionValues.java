package dev.podbind.internal.options;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.Backend;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.InputFiles;
import dev.podbind.backend.Option;
import dev.podbind.backend.Refusal;
import dev.podbind.backend.Settings;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.theme.BuiltInThemes;
import dev.podbind.theme.Theme;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The options that a run has: those of the manifest, overridden by those that the user gave. */
public final class OptionValues {
    /** The table of {@link BookOptions}. */
    public static final String TOP_LEVEL = "";

    private record Value(List<String> texts, @Nullable Position inManifest) {
        String text() {
            return String.join("\n", texts);
        }
    }

    private final Map<String, List<Option>> tables = new LinkedHashMap<>();
    private final Map<String, Value> values = new HashMap<>();
    private final FileAccess files;
    private final ThemeFiles themes;
    private Path manifestRoot = Path.of("");
    private @Nullable Path chosenRoot;
    private @Nullable Theme theme;
    private OwnWords words = OwnWords.NONE;
    private volatile boolean namesFiles;

    /** Takes the options of these backends. {@code diagnostics} hears of each fault in a theme. */
    public OptionValues(List<Backend> backends, FileAccess files, Consumer<Diagnostic> diagnostics) {
        this.files = files;
        this.themes = new ThemeFiles(files, diagnostics);
        tables.put(TOP_LEVEL, BookOptions.ALL);
        for (Backend backend : backends) {
            tables.putIfAbsent(backend.optionTable(), backend.options());
        }
    }

    /** Returns every option, by the name of its table. */
    public Map<String, List<Option>> tables() {
        return Collections.unmodifiableMap(tables);
    }

    /** Returns {@code title} or {@code pdf.paper}. */
    public static String key(String table, Option option) {
        return table.isEmpty() ? option.name() : table + "." + option.name();
    }

    public void setWords(OwnWords own) {
        words = own;
    }

    public void confineManifestTo(Path root) {
        manifestRoot = root;
    }

    /** Lets a theme that a flag names take files from under this folder, instead of under its own. */
    public void confineThemeTo(@Nullable Path root) {
        chosenRoot = root;
    }

    /** Returns the theme, which is read on the first call. */
    public synchronized Theme theme() {
        if (theme == null) {
            theme = readTheme();
        }
        return theme;
    }

    private Theme readTheme() {
        Settings shared = settings(TOP_LEVEL);
        Option option = BookOptions.THEME.option();
        String name = shared.value(option).orElse(BuiltInThemes.DEFAULT);
        if (BuiltInThemes.NAMES.contains(name)) {
            return themes.builtIn(name);
        } else if (name.chars().allMatch(Character::isLetterOrDigit)) {
            throw shared.invalid(
                    option, "no theme of this name is built in; " + Usage.suggestion(name, BuiltInThemes.NAMES));
        }
        Path file = shared.file(option).orElseThrow();
        boolean inManifest = Objects.requireNonNull(values.get(option.name())).inManifest() != null;
        return themes.read(
                file, inManifest ? manifestRoot : Objects.requireNonNullElse(chosenRoot, file.resolveSibling("")));
    }

    /** Sets a value that the user gave by its key. Line feeds part the items of a list. */
    public void set(String key, String text) {
        List<String> keys = new ArrayList<>();
        for (Map.Entry<String, List<Option>> table : tables.entrySet()) {
            for (Option option : table.getValue()) {
                keys.add(key(table.getKey(), option));
                if (key(table.getKey(), option).equals(key)) {
                    set(
                            table.getKey(),
                            option,
                            option.kind() == Option.Kind.LIST ? text.lines().toList() : List.of(text),
                            null);
                    return;
                }
            }
        }
        throw Usage.wrong("there is no option \"" + key + "\"; " + Usage.suggestion(key, keys));
    }

    /** Sets the items of a list, or the one text of any other option. */
    public void set(String table, Option option, List<String> texts, @Nullable Position inManifest) {
        values.put(
                key(table, option),
                new Value(texts.stream().filter(text -> !text.isEmpty()).toList(), inManifest));
        for (String text : texts) {
            String fault = fault(table, option, text);
            if (fault != null) {
                throw settings(table).invalid(option, fault);
            }
        }
    }

    /** Sets an option by its key, unless it has been set, even to nothing. */
    public void guess(String key, List<String> texts) {
        values.putIfAbsent(key, new Value(texts, null));
    }

    /** Gives each unset option that asks for it the project's name and version. */
    public void guessReleaseName(String release) {
        for (String key : keysOf(Option.Role.RELEASE_NAME)) {
            guess(key, List.of(release));
        }
    }

    /** Unsets each option with which the manifest would pass markup to a formatter unchecked, and returns their keys. */
    public List<String> dropRawMarkup() {
        List<String> dropped = new ArrayList<>();
        for (String key : keysOf(Option.Role.RAW_MARKUP)) {
            Value value = values.get(key);
            if (value != null && value.inManifest() != null && !value.texts().isEmpty()) {
                values.remove(key);
                dropped.add(key);
            }
        }
        return dropped;
    }

    private List<String> keysOf(Option.Role role) {
        List<String> keys = new ArrayList<>();
        for (Map.Entry<String, List<Option>> table : tables.entrySet()) {
            for (Option option : table.getValue()) {
                if (option.role() == role) {
                    keys.add(key(table.getKey(), option));
                }
            }
        }
        return keys;
    }

    /** Returns a value that is equal for equal options. */
    public Object fingerprint() {
        Map<String, String> texts = new HashMap<>();
        values.forEach((key, value) -> texts.put(key, value.inManifest() + " " + value.text()));
        return List.of(texts, words);
    }

    /** Whether an option has led to a file, such as a theme or a stylesheet, whose content may be what is wrong. */
    public boolean namesFiles() {
        return namesFiles;
    }

    private static @Nullable String fault(String table, Option option, String text) {
        if (option.kind() == Option.Kind.SWITCH) {
            return text.equals("true") || text.equals("false") ? null : "it must be true or false";
        } else if (option.kind() == Option.Kind.CHOICE) {
            return option.choices().contains(text) ? null : "the choices are " + String.join(", ", option.choices());
        }
        return text.isEmpty() || !table.equals(TOP_LEVEL) ? null : BookOptions.fault(option, text);
    }

    /** Returns the present values of the options that all formats share. */
    public BookSettings book() {
        Map<String, List<String>> given = new HashMap<>();
        for (Option option : BookOptions.ALL) {
            given.put(option.name(), settings(TOP_LEVEL).list(option));
        }
        return new BookSettings(given, this::theme, words);
    }

    public Settings settings(String table) {
        return new Table(table);
    }

    private final class Table implements Settings {
        private final String name;

        Table(String name) {
            this.name = name;
        }

        @Override
        public String text(Option option) {
            Value value = values.get(key(name, option));
            return value == null ? option.fallback() : value.text();
        }

        @Override
        public Settings ofTable(String other) {
            return settings(other);
        }

        @Override
        public Theme theme() {
            return OptionValues.this.theme();
        }

        @Override
        public List<String> list(Option option) {
            Value value = values.get(key(name, option));
            return value == null ? Settings.USUAL.list(option) : value.texts();
        }

        @Override
        public Optional<Path> file(Option option) {
            Value value = values.get(key(name, option));
            if (value == null || value.text().isEmpty()) {
                return Optional.empty();
            }
            namesFiles = true;
            try {
                Position manifest = value.inManifest();
                Path file = manifest == null
                        ? Path.of(value.text())
                        : files.locate(
                                value.text(), manifestRoot.getFileSystem().getPath(manifest.file()), manifestRoot);
                files.use(file);
                if (!files.isReadable(file)) {
                    throw invalid(option, files.exists(file) ? "it is not a readable file" : "no such file");
                }
                return Optional.of(file);
            } catch (IOException | InvalidPathException failure) {
                throw invalid(option, String.valueOf(failure.getMessage()));
            }
        }

        @Override
        public InputFiles files() {
            return files;
        }

        @Override
        public Refusal invalid(Option option, String reason) {
            Value value = values.get(key(name, option));
            String quoted = " \"" + text(option) + "\": " + reason;
            return value == null || value.inManifest() == null
                    ? Usage.wrong("--" + key(name, option).replace('.', '-') + quoted)
                    : DiagnosticCode.BAD_MANIFEST.refusal(value.inManifest(), key(name, option) + quoted);
        }
    }
}
