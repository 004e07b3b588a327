package dev.podbind.man;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ASCII characters that roff or tbl would not show as they are. */
final class AsciiEscapes {
    /**
     * One special character.
     *
     * @param text how it is written in prose, code and cells; a groff since 1.23 makes the bare ones typographic
     * @param argument how it is written in a macro's argument
     * @param classic whether formatters older than groff know that escape
     */
    record Entry(char character, String text, String argument, boolean classic) {}

    static final List<Entry> ENTRIES = List.of(
            new Entry('\\', "\\e", "\\e", true),
            new Entry('-', "\\-", "\\-", true),
            new Entry('`', "\\(ga", "\\(ga", true),
            new Entry('\'', "\\(aq", "\\(aq", false),
            new Entry('^', "\\(ha", "\\(ha", false),
            new Entry('~', "\\(ti", "\\(ti", false),
            new Entry('"', "\"", "\\(dq", false));

    /** What starts a request. */
    private static final String SPECIAL_AT_LINE_START = ".'";

    /** To tbl, also what draws a rule, and the first letter of what opens or closes a block of text. */
    private static final String SPECIAL_AT_CELL_START = SPECIAL_AT_LINE_START + "_=T";

    static final int SIZE = 128;

    private AsciiEscapes() {}

    /** Returns the escapes by character, with null where none is needed. */
    static @Nullable String[] table(boolean argument, boolean classic) {
        @Nullable String[] table = new String[SIZE];
        for (Entry entry : ENTRIES) {
            if (entry.classic() || !classic) {
                table[entry.character()] = argument ? entry.argument() : entry.text();
            }
        }
        if (argument && classic) {
            table['"'] = "\"\"";
        }
        return table;
    }

    /** Returns the pairs for {@code .tr} that keep groff from restyling what a classic page leaves bare. */
    static String classicTranslations() {
        StringBuilder pairs = new StringBuilder();
        for (Entry entry : ENTRIES) {
            if (!entry.classic() && entry.text().length() > 1) {
                pairs.append(entry.character()).append(entry.text());
            }
        }
        return pairs.toString();
    }

    /** Whether the character needs {@code \&} before it when it comes first. */
    static boolean specialAtStart(int character, Context context) {
        return (context == Context.CELL ? SPECIAL_AT_CELL_START : SPECIAL_AT_LINE_START).indexOf(character) >= 0;
    }
}
