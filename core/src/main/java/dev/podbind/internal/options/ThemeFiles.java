package dev.podbind.internal.options;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.content.picture.BadPicture;
import dev.podbind.internal.content.picture.Pictures;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.read.source.Decoder;
import dev.podbind.theme.BuiltInThemes;
import dev.podbind.theme.Theme;
import dev.podbind.theme.ThemeValues;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads a theme file, those that it extends, and the files that they name. Every fault is reported, not only the first. */
final class ThemeFiles {
    private static final int MOST_BYTES = 64 << 10;
    private static final int LONGEST_CHAIN = 8;

    private final FileAccess files;
    private final Consumer<Diagnostic> diagnostics;
    private int faults;

    ThemeFiles(FileAccess files, Consumer<Diagnostic> diagnostics) {
        this.files = files;
        this.diagnostics = diagnostics;
    }

    Theme builtIn(String name) {
        return name.equals(BuiltInThemes.DEFAULT)
                ? Theme.usual()
                : ThemeValues.builtIn(name).theme(this::fault);
    }

    /** Reads a theme whose files must lie under {@code root}. */
    Theme read(Path file, Path root) {
        Theme theme = values(file, root, 1).theme(this::fault);
        if (faults > 0) {
            throw DiagnosticCode.BAD_THEME.refusal(
                    Position.of(file.toString()), "nothing is published until the theme is right");
        }
        return theme;
    }

    private ThemeValues values(Path file, Path root, int depth) {
        String name = file.toString();
        byte[] bytes = files.read(file);
        if (bytes.length > MOST_BYTES) {
            throw DiagnosticCode.LIMIT.refusal(
                    Position.of(name), "past the limit of " + MOST_BYTES + " bytes in a theme");
        }
        Map<String, ThemeValues.Value> own = new HashMap<>();
        table("", parse(name, Decoder.decode(name, bytes, diagnostics).text()), name, root, own);
        ThemeValues.Value parent = own.remove(ThemeValues.EXTENDS);
        return (parent == null ? ThemeValues.builtIn(BuiltInThemes.DEFAULT) : parent(parent, root, depth)).with(own);
    }

    private static TomlTable parse(String file, String text) {
        TomlParseResult toml;
        try {
            toml = Toml.parse(text);
        } catch (StackOverflowError nested) {
            throw DiagnosticCode.BAD_THEME.refusal(Position.of(file), "its lists or tables are nested too deeply");
        }
        if (toml.hasErrors()) {
            Position position = at(file, toml.errors().get(0).position());
            throw new Refusal(DiagnosticCode.BAD_THEME
                    .error(position, String.valueOf(toml.errors().get(0).getMessage()))
                    .withHint(TomlTypos.hint(text, position)));
        }
        return toml;
    }

    private ThemeValues parent(ThemeValues.Value named, Path root, int depth) {
        String name = named.value().toString();
        Position position = Objects.requireNonNull(named.position());
        if (BuiltInThemes.NAMES.contains(name)) {
            return ThemeValues.builtIn(name);
        } else if (!name.contains(".")) {
            fault(position, "no theme \"" + name + "\" is built in; " + Usage.suggestion(name, BuiltInThemes.NAMES));
        } else if (depth == LONGEST_CHAIN) {
            fault(position, "past the limit of " + LONGEST_CHAIN + " themes that extend each other, perhaps in a loop");
        } else {
            try {
                return values(locate(name, position, root), root, depth + 1);
            } catch (IOException failure) {
                fault(position, "cannot extend " + name + ": " + failure.getMessage());
            }
        }
        return ThemeValues.builtIn(BuiltInThemes.DEFAULT);
    }

    private void table(String prefix, TomlTable table, String file, Path root, Map<String, ThemeValues.Value> own) {
        Set<String> keys = new LinkedHashSet<>(ThemeValues.keys());
        keys.add(ThemeValues.EXTENDS);
        Set<String> here = new LinkedHashSet<>();
        keys.stream()
                .filter(key -> key.startsWith(prefix))
                .forEach(key -> here.add(key.substring(prefix.length()).split("\\.", -1)[0]));
        for (String name : table.keySet()) {
            Object value = Objects.requireNonNull(table.get(List.of(name)));
            Position position = at(file, table.inputPositionOf(List.of(name)));
            String key = prefix + name;
            if (!here.contains(name)) {
                fault(position, "unknown key \"" + key + "\"; " + nearest(name, here, keys));
            } else if (keys.contains(key)) {
                try {
                    own.put(key, new ThemeValues.Value(meaning(key, value, position, root), position));
                } catch (IOException | BadPicture failure) {
                    fault(position, key + " \"" + value + "\": " + failure.getMessage());
                }
            } else if (value instanceof TomlTable inner) {
                table(key + ".", inner, file, root, own);
            } else {
                fault(position, key + " must be a table: [" + key + "]");
            }
        }
    }

    /** A key that is right in another table is more likely misplaced than misspelt. */
    private static String nearest(String name, Set<String> here, Set<String> keys) {
        List<String> elsewhere = keys.stream()
                .filter(key -> key.equals(name) || key.endsWith("." + name))
                .toList();
        if (elsewhere.size() != 1) {
            return Usage.suggestion(name, here);
        }
        int dot = elsewhere.get(0).lastIndexOf('.');
        return dot < 0
                ? "it belongs before the first [table]"
                : "it belongs under [" + elsewhere.get(0).substring(0, dot) + "]";
    }

    private Object meaning(String key, Object value, Position position, Path root) throws IOException, BadPicture {
        if (value instanceof TomlArray array) {
            return array.toList();
        } else if (!(value instanceof String text) || text.isEmpty()) {
            return value;
        } else if (key.equals("title-page.logo")) {
            return Pictures.decode(text, files.read(locate(text, position, root), Pictures.MOST_BYTES));
        } else if (key.startsWith("fonts.") && text.matches("(?is).*\\.(ttf|otf|ttc)")) {
            return locate(text, position, root);
        }
        return value;
    }

    private Path locate(String path, Position from, Path root) throws IOException {
        return files.locate(path, root.getFileSystem().getPath(from.file()), root);
    }

    private static Position at(String file, @Nullable TomlPosition position) {
        return position == null ? Position.of(file) : new Position(file, position.line(), position.column());
    }

    private void fault(Position position, String message) {
        faults++;
        diagnostics.accept(DiagnosticCode.BAD_THEME.error(position, message));
    }
}
