package dev.podbind.internal.options;

import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Option;
import dev.podbind.internal.read.source.Spelling;
import dev.podbind.internal.text.Urls;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options that all formats share: the top-level keys of {@code book.toml}, and the flags of the same names. */
public final class BookOptions {
    public static final Key<Optional<String>> TITLE =
            Key.text("title", "The title. Default: the document's own, or the folder's name.");
    public static final Key<Optional<String>> SUBTITLE = Key.text("subtitle", "The subtitle.");
    public static final Key<List<String>> AUTHORS = Key.list("authors", "An author; repeat it for several.");
    public static final Key<Optional<String>> LANGUAGE =
            Key.text("language", "The language, as a tag such as de or pt-BR. Default: the document's, else en.");
    public static final Key<Optional<String>> DATE =
            Key.text("date", "The date of the edition: 2026, 2026-12 or 2026-12-21.");
    public static final Key<Optional<String>> RIGHTS = Key.text("rights", "The copyright and licence line.");
    public static final Key<Optional<String>> IDENTIFIER =
            Key.text("identifier", "An ISBN, URN or URL. Default: made from title, authors and language.");
    public static final Key<Optional<String>> VERSION =
            Key.text("version", "The edition, for the title page and the footers.");
    public static final Key<Optional<String>> PUBLISHER =
            Key.text("publisher", "The publisher. With it, the title page gets an imprint on its back.");
    public static final Key<Optional<String>> DESCRIPTION =
            Key.text("description", "A paragraph about the book, for shops and catalogues.");
    public static final Key<List<String>> SUBJECTS =
            Key.list("subjects", "A subject, for shops and catalogues; repeat it for several.");
    public static final Key<Optional<String>> SERIES = Key.text("series", "The series that the book belongs to.");
    public static final Key<Optional<String>> SERIES_NUMBER =
            Key.text("series-number", "The book's place in its series, such as 2.");
    public static final Key<Optional<String>> THEME =
            Key.text("theme", "The look: manual, book, reference, or a theme file. Default: manual.");
    public static final Key<List<String>> FORMATS =
            Key.list("formats", "A format to make when -t and -o do not say; repeat it for several.");
    public static final Key<Optional<Integer>> NUMBER_DEPTH = Key.number(
            "number-depth", 0, 6, "Levels with numbers: 0 for none, 1 for chapters, 2 for their sections. Default: 1.");
    public static final Key<Boolean> NUMBER_CAPTIONS =
            Key.onOff("number-captions", false, "Number every picture, table and listing that has a caption.");
    public static final Key<List<String>> LISTS =
            Key.list("lists", "A list to put after the contents: figures, tables or listings; repeat it for several.");
    public static final Option COVER = Option.file("cover", "A cover picture: PNG, JPEG, GIF, WebP or SVG.");
    public static final Key<Optional<String>> BASE_URL =
            Key.text("base-url", "Where links to pages outside the inputs lead, such as https://docs.raku.org/.");
    public static final Key<Optional<Boolean>> TITLE_PAGE =
            Key.automatic("title-page", "Make a title page. Default: for a book.");
    public static final Key<Optional<Boolean>> CONTENTS =
            Key.automatic("contents", "Make a table of contents. Default: for a book or a long document.");
    public static final Key<Optional<Integer>> CONTENTS_DEPTH = Key.number(
            "contents-depth",
            1,
            7,
            "Levels in the contents; a book's first is its chapters. Default: 2, or 1 for over 40 chapters.");
    public static final Key<Optional<Boolean>> INDEX =
            Key.automatic("index", "Make an index from X<>. Default: for a book or a long document.");
    public static final Key<Boolean> HIGHLIGHT = Key.onOff("highlight", true, "Colour code by its syntax.");
    public static final Key<Optional<String>> CODE_LANGUAGE =
            Key.text("code-language", "The language of Pod's verbatim blocks. Default: Perl, where that is clear.");
    public static final Key<Boolean> RAW =
            Key.onOff("raw", true, "Pass regions such as =begin html through to their format.");

    public static final Key<List<String>> ALLOW =
            Key.list("allow", "A code whose warnings are not shown, such as stray-text; repeat it for several.");

    public static final List<Option> ALL = List.of(
            TITLE.option(),
            SUBTITLE.option(),
            AUTHORS.option(),
            LANGUAGE.option(),
            DATE.option(),
            RIGHTS.option(),
            IDENTIFIER.option(),
            VERSION.option(),
            PUBLISHER.option(),
            DESCRIPTION.option(),
            SUBJECTS.option(),
            SERIES.option(),
            SERIES_NUMBER.option(),
            THEME.option(),
            FORMATS.option(),
            NUMBER_DEPTH.option(),
            NUMBER_CAPTIONS.option(),
            LISTS.option(),
            COVER,
            BASE_URL.option(),
            TITLE_PAGE.option(),
            CONTENTS.option(),
            CONTENTS_DEPTH.option(),
            INDEX.option(),
            HIGHLIGHT.option(),
            CODE_LANGUAGE.option(),
            RAW.option(),
            ALLOW.option());

    private BookOptions() {}

    /** Returns what is wrong with a value that is not empty, or null. */
    public static @Nullable String fault(Option option, String value) {
        if (option.name().equals(DATE.name())) {
            return isDate(value) ? null : "write it as 2026, 2026-12 or 2026-12-21";
        } else if (option.name().equals(LANGUAGE.name())) {
            return value.matches("[A-Za-z]{2,3}([-_][A-Za-z0-9]{2,8})*")
                    ? null
                    : "write it as a tag, such as de or pt-BR";
        } else if (option.name().equals(IDENTIFIER.name()) && value.startsWith("urn:uuid:")) {
            return value.matches("urn:uuid:\\p{XDigit}{8}(-\\p{XDigit}{4}){4}\\p{XDigit}{8}")
                    ? null
                    : "what follows urn:uuid: is not a UUID";
        } else if (option.name().equals(LISTS.name())) {
            return value.matches("figures|tables|listings") ? null : "the choices are figures, tables, listings";
        } else if (option.name().equals(ALLOW.name())) {
            // An outside backend may have codes of its own, so only a near miss is wrong.
            String meant = Spelling.nearest(
                    value,
                    Stream.of(DiagnosticCode.values()).map(DiagnosticCode::text).toList());
            return meant == null || meant.equals(value)
                    ? null
                    : "no diagnostic has this code; did you mean " + meant + "?";
        } else if (option.name().equals(SERIES_NUMBER.name())) {
            return value.matches("\\d{1,6}(\\.\\d{1,3})?") ? null : "it must be a number, such as 2";
        } else if (option.name().equals(BASE_URL.name())) {
            return Urls.isFollowed(value) && Urls.encode(value) != null
                    ? null
                    : "it must be a URL, such as https://docs.raku.org/";
        }
        return null;
    }

    private static boolean isDate(String value) {
        try {
            return value.matches("\\d{4}(-\\d\\d){0,2}")
                    && LocalDate.parse((value + "-01-01").substring(0, 10)).getYear() > 0;
        } catch (DateTimeException noSuchDay) {
            return false;
        }
    }
}
