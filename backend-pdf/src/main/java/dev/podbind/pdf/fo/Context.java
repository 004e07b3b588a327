package dev.podbind.pdf.fo;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Job;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Direction;
import dev.podbind.layout.Publication;
import dev.podbind.pdf.design.Design;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What all the writers of one publication share. */
final class Context {
    final Publication publication;
    final Design design;
    final Formatter formatter;
    final FoWriter fo;
    /** That of the text which is being written. */
    Locale language;

    boolean rightToLeft;
    private final boolean bookRightToLeft;
    private final Job job;
    private final List<FontUse> fonts = new ArrayList<>();
    private Position source;

    Context(Publication publication, Design design, Job job, Formatter formatter, FoWriter fo) {
        this.publication = publication;
        this.design = design;
        this.job = job;
        this.formatter = formatter;
        this.fo = fo;
        language = Locale.forLanguageTag(publication.metadata().language());
        rightToLeft = Direction.of(publication.metadata().language()) == Direction.RIGHT_TO_LEFT;
        bookRightToLeft = rightToLeft;
        source = Position.of(publication.chapters().get(0).source());
    }

    /** Announces a font to the formatter, unless that knows it. */
    void use(FontUse font) {
        for (FontUse known : fonts) {
            if (known.isLike(font)) {
                return;
            }
        }
        fonts.add(font);
        formatter.use(font);
    }

    void enter(Chapter chapter) {
        source = Position.of(chapter.source());
        formatter.enter(source);
    }

    /** Goes on in this language, and returns whether it is another. */
    boolean changeLanguage(String tag) {
        Locale before = language;
        language = Locale.forLanguageTag(tag);
        rightToLeft = Direction.of(tag) == Direction.RIGHT_TO_LEFT;
        return !language.equals(before);
    }

    /** Sets the language and the direction on the page sequence that has just been opened. */
    void setLanguage() {
        fo.set("language", language.getLanguage().isEmpty() ? "und" : language.getLanguage());
        fo.set("country", language.getCountry().length() == 2 ? language.getCountry() : "none");
        fo.setIf(rightToLeft || bookRightToLeft, "direction", rightToLeft ? "rtl" : "ltr");
        fo.setIf(rightToLeft && !formatter.isOwn(), "writing-mode", "rl-tb");
    }

    Position source() {
        return source;
    }

    void report(Diagnostic diagnostic) {
        job.report(diagnostic);
    }

    void warn(DiagnosticCode code, String message) {
        job.report(code.warning(source, message));
    }
}
