package dev.podbind.internal.stages.assemble;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.options.Key;
import dev.podbind.internal.options.OutputSettings;
import dev.podbind.internal.stages.resolve.ResolvedBook;
import dev.podbind.internal.stages.resolve.ResolvedChapter;
import dev.podbind.internal.text.PlainText;
import dev.podbind.internal.text.language.Word;
import dev.podbind.internal.text.language.Wording;
import dev.podbind.layout.Block;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Image;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Labels;
import dev.podbind.layout.Matter;
import dev.podbind.layout.Metadata;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import dev.podbind.layout.TitlePage;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles what a publication says of itself: the user's settings first, then what a single document says. */
final class FrontMatter {
    private final OutputSettings output;
    private final ResolvedChapter first;
    private final String language;
    private final Wording wording;

    FrontMatter(ResolvedBook book) {
        this.output = book.output();
        this.first = book.chapters().get(0);
        this.language = book.language();
        this.wording = book.wording();
    }

    Metadata metadata() {
        String bookName = output.bookName();
        String title = PlainText.clean(
                bookName != null
                        ? output.get(BookOptions.TITLE).orElse(bookName)
                        : first.text().plainTitle());
        String subtitle = output.ofWhole(BookOptions.SUBTITLE)
                .orElse(output.book() ? "" : Span.plain(first.text().subtitle()));
        List<String> given = output.get(BookOptions.AUTHORS);
        List<String> authors = new ArrayList<>();
        for (String author : !given.isEmpty() || output.book()
                ? given
                : first.source().document().authors()) {
            if (!PlainText.clean(author).isEmpty()) {
                authors.add(PlainText.clean(author));
            }
        }
        String identifier =
                PlainText.clean(output.ofWhole(BookOptions.IDENTIFIER).orElse(""));
        return new Metadata(
                or(title, "Untitled"),
                PlainText.clean(subtitle),
                authors,
                language,
                output.get(BookOptions.DATE).orElse(""),
                output.modified(),
                text(BookOptions.RIGHTS),
                identifier.isEmpty() ? "urn:uuid:" + uuid(title + "\n" + authors + "\n" + language) : identifier,
                output.cover(),
                "podbind " + Version.NUMBER,
                new Metadata.Details(
                        text(BookOptions.VERSION),
                        text(BookOptions.PUBLISHER),
                        PlainText.clean(output.ofWhole(BookOptions.DESCRIPTION).orElse("")),
                        output.get(BookOptions.SUBJECTS).stream()
                                .map(PlainText::clean)
                                .filter(subject -> !subject.isEmpty())
                                .toList(),
                        text(BookOptions.SERIES),
                        text(BookOptions.SERIES_NUMBER)));
    }

    private String text(Key<Optional<String>> key) {
        return PlainText.clean(output.get(key).orElse(""));
    }

    /** An RFC 9562 version 8 UUID from two FNV-1a hashes; a message digest would cost each run its start-up. */
    private static UUID uuid(String text) {
        long high = 0xcbf29ce484222325L;
        long low = ~high;
        for (int i = 0; i < text.length(); i++) {
            high = (high ^ text.charAt(i)) * 0x100000001b3L;
            low = (low ^ text.charAt(text.length() - 1 - i)) * 0x100000001b3L;
        }
        return new UUID((high & ~0xf000L) | 0x8000L, (low >>> 2) | Long.MIN_VALUE);
    }

    Labels labels() {

        Document document = first.source().document();
        return new Labels(
                PlainText.line(or(output.book() ? "" : document.contents().caption(), wording.get(Word.CONTENTS))),
                PlainText.line(or(output.book() ? "" : document.index().caption(), wording.get(Word.INDEX))),
                PlainText.line(wording.get(Word.NOTES)),
                PlainText.line(wording.get(Word.PART)),
                PlainText.line(wording.get(Word.PAGE)),
                PlainText.line(wording.get(Word.APPENDIX)),
                new Labels.Controls(
                        wording.get(Word.SEARCH),
                        wording.get(Word.NO_RESULTS),
                        wording.get(Word.COPY),
                        wording.get(Word.COPIED),
                        wording.get(Word.PREVIOUS),
                        wording.get(Word.NEXT),
                        wording.get(Word.ON_THIS_PAGE),
                        wording.get(Word.DARK_MODE),
                        wording.get(Word.SEARCH_FAILED),
                        wording.get(Word.PERMALINK),
                        wording.get(Word.CLOSE_MENU),
                        wording.get(Word.VIEW_SOURCE),
                        wording.get(Word.PAGE_NOT_FOUND)),
                phrases());
    }

    private Labels.Phrases phrases() {
        String onPage = wording.get(Word.ON_PAGE);
        boolean worded = wording.hasPagePhrase();
        String bare =
                worded ? wording.get(Word.PAGE) + " {}" : onPage.substring(1).strip();
        boolean wide = "、，".indexOf(onPage.charAt(0)) >= 0;
        return new Labels.Phrases(
                around((worded ? " " : "") + onPage),
                around(wide ? "（" + bare + "）" : " (" + bare + ")"),
                List.of(new Inline.Text(" (" + wording.get(Word.CONTINUED) + ")", Styles.of(Style.ITALIC))));
    }

    /** Cuts a phrase at the place of the number, which is tied to the word before it. */
    private static Labels.Around around(String phrase) {
        String whole = (phrase.contains("{}") ? phrase : phrase + " {}").replace(" {}", "\u00a0{}");
        int at = whole.indexOf("{}");
        return new Labels.Around(run(whole.substring(0, at)), run(whole.substring(at + 2)));
    }

    private static List<Inline> run(String text) {
        return text.isEmpty() ? List.of() : List.of(new Inline.Text(text));
    }

    /** The rights stand on the title page only if they have no imprint to stand in. */
    TitlePage titlePage(Metadata metadata, boolean hasImprint, @Nullable Image logo) {
        return new TitlePage(
                PlainText.line(metadata.title()),
                PlainText.line(metadata.subtitle()),
                metadata.authors().stream().map(PlainText::line).toList(),
                PlainText.line(spelt(metadata.date(), metadata.language())),
                PlainText.line(hasImprint ? "" : metadata.rights()),
                PlainText.line(version(metadata)),
                PlainText.line(metadata.details().publisher()),
                logo);
    }

    /** Returns the back of the title page, for a book that names its publisher and has no text of its own for it. */
    Chapter imprint(Metadata metadata, String id) {
        String edition = Stream.of(version(metadata), spelt(metadata.date(), language))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        List<Block> blocks = new ArrayList<>(
                List.of(new Block.Paragraph(List.of(new Inline.Text(metadata.title(), Styles.of(Style.ITALIC))))));
        for (String line : List.of(
                metadata.rights(), metadata.details().publisher(), edition, identifier(text(BookOptions.IDENTIFIER)))) {
            if (!line.isEmpty()) {
                blocks.add(new Block.Paragraph(PlainText.line(line)));
            }
        }
        return new Chapter(
                id,
                null,
                0,
                PlainText.line(wording.get(Word.IMPRINT)),
                List.of(),
                false,
                first.source().page(),
                first.source().file(),
                blocks,
                Matter.IMPRINT,
                "",
                language);
    }

    private static String identifier(String given) {
        String bare = given.replaceFirst("(?i)^(urn:isbn:|isbn:? ?)", "");
        return bare.replace("-", "").replace(" ", "").matches("(97[89])?\\d{9}[\\dXx]") ? "ISBN " + bare : given;
    }

    /** A bare number gets a word before it; "Second edition" needs none. */
    private String version(Metadata metadata) {
        String version = metadata.details().version();
        boolean bare = !version.contains(" ") && version.chars().limit(2).anyMatch(Character::isDigit);
        return bare ? wording.get(Word.VERSION) + " " + version : version;
    }

    /** Returns 2026-12 as "December 2026". */
    static String spelt(String date, String language) {
        if (date.indexOf('-') < 0) {
            return date;
        }
        boolean day = date.indexOf('-') != date.lastIndexOf('-');
        DateFormat format = DateFormat.getInstanceForSkeleton(
                day ? DateFormat.YEAR_MONTH_DAY : DateFormat.YEAR_MONTH, ULocale.forLanguageTag(language));
        format.setTimeZone(TimeZone.GMT_ZONE);
        return format.format(LocalDate.parse(day ? date : date + "-01")
                .atStartOfDay(ZoneOffset.UTC)
                .toInstant()
                .toEpochMilli());
    }

    private static String or(String text, String otherwise) {
        return text.isEmpty() ? otherwise : text;
    }
}
