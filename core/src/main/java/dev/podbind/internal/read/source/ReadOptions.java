package dev.podbind.internal.read.source;

import dev.podbind.Dialect;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What decides how a file is read, besides the file itself.
 *
 * @param dialect null to detect it
 * @param checksStyle whether matters of style are reported too
 * @param collected the project's own commands for Pod::Weaver, with their headings
 */
public record ReadOptions(@Nullable Dialect dialect, boolean checksStyle, Map<String, String> collected) {
    public static final ReadOptions USUAL = new ReadOptions(null, false, Map.of());

    public static ReadOptions as(@Nullable Dialect dialect) {
        return new ReadOptions(dialect, false, Map.of());
    }

    /** The user's choice of dialect overrides the one that the project implies. */
    public ReadOptions inProject(Map<String, String> commands, @Nullable Dialect implied) {
        return new ReadOptions(dialect == null ? implied : dialect, checksStyle, commands);
    }
}
