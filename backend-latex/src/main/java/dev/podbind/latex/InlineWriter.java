package dev.podbind.latex;

import dev.podbind.layout.Block;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Labels;
import dev.podbind.layout.Target;
import dev.podbind.layout.Width;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the pieces of a line. */
final class InlineWriter implements Inline.Visitor {
    /** Where the text stands, which decides what may be said in it. */
    enum Setting {
        PROSE,
        LISTING,
        /** A listing that TeX reads by the rules of prose, so that its spaces must be ties. */
        ESCAPED_LISTING
    }

    /** What becomes of notes and marks. */
    enum Extras {
        KEPT,
        /** For a table's head and a table in a cell, where TeX would lose a footnote's text: see {@link #writeHeldNotes}. */
        NOTES_HELD,
        /** For a second copy of a text, whose anchors and notes the first one has. */
        REPEATED
    }

    private final TexWriter tex;
    private final Places places;
    private final PictureFiles pictures;
    private final Function<String, @Nullable String> indexEntries;
    private final RunStyles styles;
    private final List<Inline.Note> heldNotes = new ArrayList<>();
    private Setting setting = Setting.PROSE;
    private Extras extras = Extras.KEPT;

    InlineWriter(TexWriter tex, Places places, PictureFiles pictures, Function<String, @Nullable String> indexEntries) {
        this.tex = tex;
        this.places = places;
        this.pictures = pictures;
        this.indexEntries = indexEntries;
        this.styles = new RunStyles(tex);
    }

    void write(List<Inline> inlines) {
        write(inlines, Setting.PROSE);
    }

    void write(List<Inline> inlines, Setting where) {
        Setting outer = setting;
        setting = where;
        for (Inline inline : inlines) {
            if (!(inline instanceof Inline.Text || inline instanceof Inline.BreakPoint)) {
                styles.closeAll();
            }
            inline.accept(this);
        }
        styles.closeAll();
        setting = outer;
    }

    /** Writes {@code \command{inlines}}. */
    void argument(String command, List<Inline> inlines) {
        tex.open(command);
        write(inlines);
        tex.close();
    }

    Extras extras() {
        return extras;
    }

    void extras(Extras treatment) {
        extras = treatment;
    }

    /** Writes the texts of the notes that were held, unless notes cannot stand here either. */
    void writeHeldNotes() {
        if (extras != Extras.KEPT) {
            return;
        }
        for (Inline.Note note : heldNotes) {
            tex.markup("\\setcounter{footnote}{" + note.number() + "}");
            argument("footnotetext", note.content());
        }
        heldNotes.clear();
    }

    @Override
    public void text(Inline.Text run) {
        if (run.face().equals(TexRepertoire.EMOJI)) {
            emoji(run);
            return;
        } else if (setting == Setting.PROSE && RunStyles.boxed(run.styles())) {
            wordByWord(run);
            return;
        }
        styles.change(run, setting != Setting.PROSE);
        if (setting == Setting.PROSE
                && tex.options().mayLoadBabel()
                && !run.styles().monospaced()) {
            shielded(run.text());
        } else {
            tex.text(setting == Setting.ESCAPED_LISTING ? run.text().replace(' ', '\u00a0') : run.text());
        }
    }

    /** Keeps babel's French from putting a space before a sign within a word, as in Foo::Bar or a URL. */
    private void shielded(String text) {
        int done = 0;
        for (Matcher signs = Patterns.INNER_SIGNS.matcher(text); signs.find(); done = signs.end()) {
            tex.text(text.substring(done, signs.start()))
                    .open("PodTight")
                    .text(signs.group())
                    .close();
        }
        tex.text(text.substring(done));
    }

    private void emoji(Inline.Text run) {
        styles.change(run, setting != Setting.PROSE);
        for (Matcher clusters = Patterns.CLUSTER.matcher(run.text()); clusters.find(); ) {
            pictures.addEmoji(clusters.group());
            tex.open("PodEmoji").markup(TexWriter.utf16(clusters.group()) + "}{");
            clusters.group().codePoints().forEach(c -> tex.markup("\\PodSymbol{" + Ascii.hex(c, 4) + "}"));
            tex.close();
        }
    }

    /** Compiled only when a text needs them. */
    private static final class Patterns {
        static final Pattern INNER_SIGNS = Pattern.compile("[:;!?]++(?=[^ \u00a0)»”\"])|::");
        static final Pattern CLUSTER = Pattern.compile("\\X");
    }

    private void wordByWord(Inline.Text run) {
        String text = run.text();
        for (int start = 0; start < text.length(); ) {
            int space = text.indexOf(' ', start);
            int end = space < 0 ? text.length() : space + 1;
            styles.change(run, false);
            tex.text(text.substring(start, end));
            styles.closeAll();
            if (space >= 0) {
                breakPoint();
            }
            start = end;
        }
    }

    @Override
    public void link(Inline.Link link) {
        if (link.target() instanceof Target.Internal internal) {
            reference(internal, link.content());
            return;
        } else if (link.target() instanceof Target.Url url) {
            tex.open("PodUrl").url(url.url());
        } else {
            write(link.content(), setting);
            return;
        }
        tex.markup("}{");
        write(link.content(), setting);
        tex.close();
    }

    /** LaTeX gives the number of a figure, and its page. Other places get their page only in a book for print. */
    private void reference(Target.Internal place, List<Inline> text) {
        Block.Figure.Label figure = places.numbered(place.id());
        String label = figure == null ? places.name(place.id()) : places.labelName(figure);
        int last = text.size() - 1;
        if (figure != null
                && text.get(last) instanceof Inline.Text run
                && run.text().endsWith("\u00a0" + figure.number())) {
            List<Inline> name = new ArrayList<>(text.subList(0, last));
            name.add(run.withText(run.text()
                    .substring(0, run.text().length() - figure.number().length())));
            write(HeadingWriter.ragged(name), setting);
            tex.needs().reference(label, figure.number());
            tex.open("ref").markup(label).close();
        } else {
            tex.open("PodLink").target(places.name(place.id())).markup("}{");
            write(text, setting);
            tex.close();
        }
        if (place.onPaper() != Target.PageReference.NONE
                && setting == Setting.PROSE
                && (figure != null || tex.options().page().printed())) {
            Labels.Around phrase = places.phrases().around(place.onPaper());
            tex.open("PodOnPage").markup(label + "}{");
            write(phrase.before());
            tex.open("pageref").markup(label).close();
            write(phrase.after());
            tex.close();
        }
    }

    @Override
    public void anchor(Inline.Anchor anchor) {
        if (extras != Extras.REPEATED) {
            tex.anchor(places.name(anchor.id()));
        }
    }

    @Override
    public void indexMark(Inline.IndexMark mark) {
        anchor(new Inline.Anchor(mark.id()));
        String entry = indexEntries.apply(mark.id());
        if (entry != null && extras != Extras.REPEATED) {
            tex.open("PodIndex").markup(entry).close();
        }
    }

    @Override
    public void note(Inline.Note note) {
        if (extras == Extras.KEPT) {
            argument("footnote", note.content());
            return;
        }
        tex.command("footnotemark").markup("[" + note.number() + "]");
        if (extras == Extras.NOTES_HELD) {
            heldNotes.add(note);
        }
    }

    @Override
    public void lineBreak() {
        tex.command("leavevmode").command("newline").markup("{}");
    }

    @Override
    public void breakPoint() {
        tex.command("allowbreak").markup("{}");
    }

    @Override
    public void formula(Inline.Formula formula) {
        tex.open(formula.displayed() ? "PodFormula" : "PodMath")
                .source(formula.tex())
                .close();
    }

    @Override
    public void picture(Inline.Picture picture) {
        Optional<String> file = pictures.nameOf(picture.image());
        if (file.isEmpty()) {
            tex.text(picture.alt());
            return;
        }
        // TeX's lengths end at 16,383 points, and no page is nearly as wide.
        Width wanted = Objects.requireNonNullElse(
                picture.width(), new Width(picture.image().width(), false));
        String width = wanted.share()
                ? ThemeMacros.number(wanted.amount()) + "\\linewidth"
                : Math.max(1, Math.min(Math.round(wanted.amount()), 10_000)) + "bp";
        tex.open("PodPicture").markup(width + "}{").pdfString(picture.alt()).markup("}{" + file.get() + "}");
    }
}
