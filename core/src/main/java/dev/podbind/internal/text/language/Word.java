package dev.podbind.internal.text.language;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A word that podbind adds to a publication. */
public enum Word {
    CONTENTS,
    INDEX,
    NOTES,
    PART,
    PAGE,
    SYMBOLS,
    APPENDIX,
    IMPRINT,
    DEDICATION,
    VERSION,
    NOTE,
    TIP,
    IMPORTANT,
    WARNING,
    CAUTION,
    SEARCH,
    NO_RESULTS,
    COPY,
    COPIED,
    PREVIOUS,
    NEXT,
    ON_THIS_PAGE,
    DARK_MODE,
    SEARCH_FAILED,
    PERMALINK,
    CLOSE_MENU,
    VIEW_SOURCE,
    PAGE_NOT_FOUND,
    REFERENCES,
    TABLE,
    FIGURE,
    CODE,
    FORMULA,
    LISTING,
    LIST_OF_FIGURES,
    LIST_OF_TABLES,
    LIST_OF_LISTINGS,
    /** Follows a reference on paper, with the number for {@code {}}. One that starts with a comma is for use in brackets. */
    ON_PAGE,
    SEE,
    SEE_ALSO,
    CONTINUED,
    API_REFERENCE,
    MANUAL,
    COMMANDS,
    SYSTEM_CALLS,
    LIBRARY_FUNCTIONS,
    DEVICES,
    FILE_FORMATS,
    GAMES,
    OVERVIEWS,
    ADMINISTRATION;

    /** Returns its name in the list of translations and under {@code [words]}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String english() {
        String words = key().replace('-', ' ');
        return switch (this) {
            case PAGE, SEE, SEE_ALSO, CONTINUED -> words;
            case ON_PAGE -> "on page {}";
            case LIST_OF_FIGURES -> "List of Figures";
            case LIST_OF_TABLES -> "List of Tables";
            case LIST_OF_LISTINGS -> "List of Listings";
            case API_REFERENCE -> "API reference";
            case SEARCH_FAILED -> "The search index could not be loaded";
            default -> name().charAt(0) + words.substring(1);
        };
    }

    /** Returns the word that reads so in English, in any case, or null. */
    static @Nullable Word inEnglish(String text) {
        for (Word word : values()) {
            if (word.english().equalsIgnoreCase(text)) {
                return word;
            }
        }
        return null;
    }
}
