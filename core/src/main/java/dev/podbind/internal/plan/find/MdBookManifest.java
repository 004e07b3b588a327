package dev.podbind.internal.plan.find;

import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.options.Key;
import dev.podbind.internal.options.OptionValues;
import java.util.Collections;
import java.util.List;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** mdBook's manifest is also called {@code book.toml}. Its tables may stand beside podbind's keys, which override them. */
final class MdBookManifest {
    private static final String BOOK = "book";
    private static final List<Key<?>> SHARED_KEYS =
            List.of(BookOptions.TITLE, BookOptions.AUTHORS, BookOptions.DESCRIPTION, BookOptions.LANGUAGE);

    private MdBookManifest() {}

    /** Returns the names of the tables that are mdBook's in this manifest. */
    static List<String> tables(TomlTable manifest) {
        return manifest.isTable(BOOK) ? List.of(BOOK, "build", "output", "preprocessor", "rust") : List.of();
    }

    /** Takes what {@code [book]} says, and returns the folder of the chapters; "" if this is no mdBook. */
    static String read(TomlTable manifest, OptionValues options) {
        if (!(manifest.get(BOOK) instanceof TomlTable book)) {
            return "";
        }
        for (Key<?> key : SHARED_KEYS) {
            Object value = book.get(key.name());
            List<String> texts = (value instanceof TomlArray array ? array.toList() : Collections.singletonList(value))
                    .stream()
                            .filter(text -> text instanceof String string
                                    && !string.isEmpty()
                                    && BookOptions.fault(key.option(), string) == null)
                            .map(String.class::cast)
                            .toList();
            if (!texts.isEmpty()) {
                options.guess(key.name(), texts);
            }
        }
        return book.get("src") instanceof String folder ? folder : "src";
    }
}
