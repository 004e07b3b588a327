package dev.podbind.internal.passes;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import dev.podbind.backend.Settings;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.text.Clusters;
import dev.podbind.internal.text.Fallback;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Labels;
import dev.podbind.layout.Metadata;
import dev.podbind.layout.TitlePage;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** Settles what a publication says of itself: the user's settings first, then what a single document says. */
final class FrontMatter {
    private final Edition edition;
    private final Titled first;

    FrontMatter(Edition edition, Titled first) {
        this.edition = edition;
        this.first = first;
    }

    Metadata metadata() {
        Settings settings = edition.settings();
        String title =
                clean(edition.book() ? or(settings.text(BookOptions.TITLE), edition.bookName()) : first.plainTitle());
        String subtitle = or(edition.ofWhole(BookOptions.SUBTITLE), edition.book() ? "" : Span.plain(first.subtitle()));
        String given = settings.text(BookOptions.AUTHORS);
        List<String> authors = new ArrayList<>();
        for (String author : !given.isEmpty() || edition.book()
                ? List.of(given.split("\n", -1))
                : first.draft().document().authors()) {
            if (!clean(author).isEmpty()) {
                authors.add(clean(author));
            }
        }
        String language = language();
        String identifier = clean(edition.ofWhole(BookOptions.IDENTIFIER));
        return new Metadata(
                or(title, "Untitled"),
                clean(subtitle),
                authors,
                language,
                settings.text(BookOptions.DATE),
                edition.modified(),
                clean(settings.text(BookOptions.RIGHTS)),
                identifier.isEmpty() ? "urn:uuid:" + uuid(title + "\n" + authors + "\n" + language) : identifier,
                edition.cover(),
                "podbind " + Version.NUMBER);
    }

    String language() {
        String written = or(
                edition.settings().text(BookOptions.LANGUAGE),
                first.draft().document().language());
        String tag = written.isEmpty()
                ? "en"
                : Locale.forLanguageTag(written.replace('_', '-')).toLanguageTag();
        return tag.equals("und") ? "en" : tag;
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
        Wording wording = Wording.of(language());
        Document document = first.draft().document();
        return new Labels(
                line(or(edition.book() ? "" : document.contents().caption(), wording.contents())),
                line(or(edition.book() ? "" : document.index().caption(), wording.index())),
                line(wording.notes()),
                line(wording.part()),
                line(wording.page()));
    }

    static TitlePage titlePage(Metadata metadata) {
        return new TitlePage(
                line(metadata.title()),
                line(metadata.subtitle()),
                metadata.authors().stream().map(FrontMatter::line).toList(),
                line(spelt(metadata.date(), metadata.language())),
                line(metadata.rights()));
    }

    /** Returns 2026-12 as "December 2026". */
    private static String spelt(String date, String language) {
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

    static List<Inline> line(String text) {
        return clean(text).isEmpty() ? List.of() : List.of(new Inline.Text(clean(text)));
    }

    /** Returns one line that XML can hold, for text that no fallback will see. */
    static String clean(String text) {
        if (Clusters.isPrintableAscii(text)) {
            return Span.oneLine(text);
        }
        StringBuilder kept = new StringBuilder();
        text.codePoints().filter(c -> c != '\u00ad').forEach(c -> kept.appendCodePoint(Fallback.isNoText(c) ? ' ' : c));
        return Normalizer.normalize(Span.oneLine(kept.toString()), Normalizer.Form.NFC);
    }

    private static String or(String text, String otherwise) {
        return text.isEmpty() ? otherwise : text;
    }
}
