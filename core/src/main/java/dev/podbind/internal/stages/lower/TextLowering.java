package dev.podbind.internal.stages.lower;

import dev.podbind.backend.Medium;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.stages.resolve.ResolvedBook;
import dev.podbind.internal.stages.resolve.ResolvedChapter;
import dev.podbind.internal.text.Characters;
import dev.podbind.internal.text.PlainText;
import dev.podbind.internal.text.language.IndexSorter;
import dev.podbind.internal.text.language.Wording;
import dev.podbind.layout.Image;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import dev.podbind.layout.Target;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns one chapter's spans into flat runs, and numbers its notes. */
final class TextLowering {
    /** What a text may hold, by where it stands. */
    private enum Place {
        BODY,
        NOTE,
        TITLE,
        /** A copy in a table of contents, or an alternative text: characters and styles alone. */
        LABEL
    }

    private record Setting(Styles styles, LineBuilder.Spacing spacing, Place place) {}

    private final Set<String> reached;
    private final UnaryOperator<String> ids;
    private final Medium medium;
    private final Embeds embeds;
    private final Wording wording;
    private final boolean indexed;
    private int notes;
    private String caption = "";

    TextLowering(ResolvedChapter chapter, ResolvedBook book, Medium medium, Embeds embeds) {
        this.reached = book.reached();
        this.ids = book.idsFor(chapter);
        this.medium = medium;
        this.embeds = embeds;
        this.wording = book.wordingOf(chapter);
        this.indexed = book.generated().index() || chapter.places().placesIndex();
    }

    String newId(String text) {
        return ids.apply(text);
    }

    List<Inline> prose(List<Span> spans) {
        return lower(spans, Place.BODY);
    }

    List<Inline> title(List<Span> spans) {
        return lower(spans, Place.TITLE);
    }

    List<Inline> label(List<Span> spans) {
        return lower(spans, Place.LABEL);
    }

    /** Returns runs that still hold their tabs and line feeds. */
    List<Inline> code(List<Span> spans) {
        LineBuilder line = new LineBuilder();
        add(spans, new Setting(Styles.of(Style.CODE), LineBuilder.Spacing.VERBATIM, Place.BODY), line);
        return line.finish();
    }

    List<Inline> displayed(Span span) {
        Inline formula =
                span instanceof Span.Formula source ? embeds.formula(source, label(source.content()), true) : null;
        return formula != null && medium.has(Medium.Trait.TYPESETS_FORMULAS) ? List.of(formula) : prose(List.of(span));
    }

    /** Lowers a figure's body, in which the caption describes any picture that has no text of its own. */
    <T> T underCaption(List<Span> words, Supplier<T> body) {
        String outer = caption;
        caption = PlainText.clean(Span.plain(words)).strip();
        T lowered = body.get();
        caption = outer;
        return lowered;
    }

    /** Returns the anchor for an id if a link leads to it. */
    @Nullable
    Inline anchor(@Nullable String id) {
        return id != null && reached.contains(id) ? new Inline.Anchor(id) : null;
    }

    private List<Inline> lower(List<Span> spans, Place place) {
        LineBuilder line = new LineBuilder();
        add(spans, new Setting(Styles.NONE, LineBuilder.Spacing.SQUEEZED, place), line);
        return line.finish();
    }

    private void add(List<Span> spans, Setting setting, LineBuilder line) {
        for (Span span : spans) {
            if (span instanceof Span.Text text) {
                line.text(text.text(), setting.styles(), setting.spacing());
            } else if (span instanceof Span.AddedWord word) {
                line.text(wording.translate(word.english().text()), setting.styles(), setting.spacing());
            } else if (span instanceof Span.Styled styled) {
                add(
                        styled.content(),
                        new Setting(setting.styles().with(styled.style()), setting.spacing(), setting.place()),
                        line);
            } else if (span instanceof Span.Spaced spaced) {
                add(spaced.content(), new Setting(setting.styles(), spacing(spaced, setting), setting.place()), line);
            } else if (span instanceof Span.Alternative alternative) {
                boolean shown =
                        Characters.shows(medium.repertoire(), Span.plain(alternative.content()), setting.styles());
                add(shown ? alternative.content() : alternative.alt(), setting, line);
            } else if (span instanceof Span.Link link) {
                link(link, setting, line);
            } else if (span instanceof Span.Formula formula) {
                formula(formula, setting, line);
            } else if (span instanceof Span.Picture picture) {
                picture(picture, setting, line);
            } else if (setting.place() != Place.LABEL) {
                aside(span, setting, line);
            }
        }
    }

    private static LineBuilder.Spacing spacing(Span.Spaced spaced, Setting setting) {
        if (setting.spacing() == LineBuilder.Spacing.VERBATIM) {
            return setting.spacing();
        }
        return spaced.exact() && setting.place() != Place.LABEL
                ? LineBuilder.Spacing.EXACT
                : LineBuilder.Spacing.UNBROKEN;
    }

    private void link(Span.Link link, Setting setting, LineBuilder line) {
        Target target = link.destination() instanceof Destination.Resolved resolved ? resolved.target() : null;
        if (target == null || line.inLink() || setting.place() == Place.LABEL || setting.place() == Place.TITLE) {
            add(link.content(), setting, line);
            return;
        }
        line.startLink();
        add(link.content(), setting, line);
        line.endLink(target);
        if (medium.has(Medium.Trait.PRINTED) && target instanceof Target.Url url && !url.shown()) {
            Inline address = new Inline.Link(new Target.Url(url.url(), true), List.of(new Inline.Text(url.url())));
            if (setting.place() == Place.NOTE) {
                line.text(" (" + url.url() + ")", setting.styles(), setting.spacing());
            } else {
                line.aside(new Inline.Note(ids.apply("note"), ++notes, List.of(address)));
            }
        }
    }

    private void aside(Span span, Setting setting, LineBuilder line) {
        if (span instanceof Span.Note note) {
            note(note, setting, line);
            return;
        }
        Inline mark = mark(span);
        if (mark != null) {
            line.aside(mark);
        }
    }

    private @Nullable Inline mark(Span span) {
        if (span instanceof Span.IndexEntry entry && entry.id() != null) {
            return indexed ? new Inline.IndexMark(entry.id(), IndexSorter.terms(entry.terms())) : anchor(entry.id());
        } else if (span instanceof Span.Anchor place && place.id() != null) {
            return place.listing() != null ? new Inline.Anchor(place.id()) : anchor(place.id());
        }
        return null;
    }

    private void note(Span.Note note, Setting setting, LineBuilder line) {
        if (setting.place() == Place.NOTE) {
            line.text(" (", setting.styles(), setting.spacing());
            add(note.content(), setting, line);
            line.text(")", setting.styles(), setting.spacing());
            return;
        }
        List<Inline> content = lower(note.content(), Place.NOTE);
        if (content.stream().allMatch(Inline::isMark)) {
            content.forEach(line::aside);
        } else {
            line.aside(new Inline.Note(ids.apply("note"), ++notes, content));
        }
    }

    private void formula(Span.Formula formula, Setting setting, LineBuilder line) {
        Inline.Formula typeset = embeds.formula(formula, label(formula.content()), false);
        if (typeset != null && medium.has(Medium.Trait.TYPESETS_FORMULAS) && allowsObjects(setting)) {
            line.inline(typeset);
            marksIn(formula.content(), setting, line);
        } else if (!formula.content().isEmpty()) {
            add(formula.content(), setting, line);
        } else if (typeset != null) {
            line.text(Inline.plain(typeset.alt()), setting.styles(), setting.spacing());
        } else {
            line.text(formula.source(), setting.styles().with(Style.CODE), setting.spacing());
        }
    }

    private void picture(Span.Picture picture, Setting setting, LineBuilder line) {
        Image image = embeds.picture(picture.reference(), picture.position());
        String alt = PlainText.clean(Span.plain(picture.content()));

        if (image != null && medium.has(Medium.Trait.SHOWS_PICTURES) && allowsObjects(setting)) {
            String description = alt.isBlank() ? caption : alt;
            if (description.isBlank()) {
                embeds.warnOfNoAltText(picture);
            }
            line.inline(new Inline.Picture(image, description, picture.width()));
            marksIn(picture.content(), setting, line);
        } else if (alt.isEmpty()) {
            line.text("[" + picture.reference() + "]", setting.styles(), setting.spacing());
            marksIn(picture.content(), setting, line);
        } else {
            add(picture.content(), setting, line);
        }
    }

    private static boolean allowsObjects(Setting setting) {
        return setting.place() != Place.LABEL && setting.spacing() != LineBuilder.Spacing.VERBATIM;
    }

    /** Keeps the places in a text that is not shown, since links and the index may lead to them. */
    private void marksIn(List<Span> hidden, Setting setting, LineBuilder line) {
        for (Span span : hidden) {
            if (setting.place() != Place.LABEL && (span instanceof Span.Anchor || span instanceof Span.IndexEntry)) {
                aside(span, setting, line);
            }
            marksIn(span.content(), setting, line);
        }
    }
}
