package dev.podbind.backend;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import java.util.Locale;

/** Every kind of fault that podbind reports. The names are a promise to users, and the manual lists each. */
public enum DiagnosticCode {
    // Causes of a failure
    USAGE,
    UNREADABLE_INPUT,
    NOT_TEXT,
    NO_DOCUMENTATION,
    BAD_MANIFEST,
    BAD_THEME,
    LIMIT,
    UNWRITABLE_OUTPUT,
    OUT_OF_DATE,
    OUT_OF_MEMORY,
    INTERNAL_ERROR,

    // Any dialect
    GUESSED_ENCODING,
    WRONG_ENCODING,
    UNKNOWN_ENCODING,
    BROKEN_LINK,
    BAD_URL,
    MISSING_CHARACTER,
    MISSING_WORDS,
    UNSUPPORTED_SCRIPT,
    SYMLINK_LOOP,
    OUTSIDE_ROOT,
    DROPPED_PREAMBLE,
    STRAY_TEXT,
    BAD_METADATA,
    BAD_FORMULA,
    BAD_PICTURE,
    MISSING_ALT_TEXT,
    UNDOCUMENTED,

    // Pod
    UNKNOWN_COMMAND,
    BAD_COMMAND,
    MISSING_BLANK_LINE,
    STRAY_CUT,
    STRAY_ITEM,
    STRAY_BACK,
    UNCLOSED_LIST,
    MIXED_LIST,
    UNMATCHED_END,
    UNCLOSED_REGION,
    UNSHOWN_REGION,
    UNCLOSED_CODE,
    UNKNOWN_CODE,
    BAD_CODE,
    UNKNOWN_ENTITY,
    BAD_LINK,
    DEPRECATED_LINK,
    INDENTED_COMMAND,
    STYLE,

    // Pod6 and RakuDoc
    UNCLOSED_BLOCK,
    BAD_DIRECTIVE,
    BAD_OPTION,
    BAD_TABLE,
    UNKNOWN_BLOCK,
    UNKNOWN_ALIAS,
    PLACEMENT,
    CYCLE,
    STRAY_DECLARATOR,
    UNSUPPORTED_CITATION,
    BAD_CITATION,
    UNKNOWN_CITATION,
    EXTENSION_FAILED,

    // EPUB
    EPUB_PICTURE,

    // PDF
    PDF_OVERFLOW,
    PDF_MISSING_GLYPH,
    PDF_FORMULA,
    PDF_PICTURE,
    PDF_RESOLUTION,
    PDF_MARGIN,
    PDF_PAGE_COUNT,
    PDF_COVER,
    PDF_FONT,
    PDF_HYPHENATION,
    PDF_LAYOUT;

    /** Returns the code as users see it: {@code broken-link}. */
    public String text() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Diagnostic warning(Position position, String message) {
        return Diagnostic.warning(position, text(), message);
    }

    public Diagnostic error(Position position, String message) {
        return Diagnostic.error(position, text(), message);
    }

    /** Returns the exception that ends the work on an input or output with this error. */
    public Refusal refusal(Position position, String message) {
        return new Refusal(error(position, message));
    }

    public boolean isOf(Diagnostic diagnostic) {
        return diagnostic.code().equals(text());
    }
}
