package dev.podbind.internal.text.language;

import java.util.Locale;

/** Questions about BCP 47 tags that need no locale data. */
public final class Languages {
    private Languages() {}

    /** Whether the tag names this language, with or without a region or a script. */
    public static boolean is(String tag, String language) {
        return tag.startsWith(language) && (tag.length() == language.length() || tag.charAt(language.length()) == '-');
    }

    /** Returns the usual form of a tag as an author wrote it, or {@code otherwise} if it names no language. */
    public static String tag(String written, String otherwise) {
        String tag = written.isEmpty()
                ? "und"
                : Locale.forLanguageTag(written.replace('_', '-')).toLanguageTag();
        return tag.equals("und") ? otherwise : tag;
    }
}
