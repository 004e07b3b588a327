package dev.podbind.internal.stages.fit;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Medium;
import dev.podbind.backend.Repertoire;
import dev.podbind.internal.text.Characters;
import dev.podbind.internal.text.Clusters;
import dev.podbind.layout.Block;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Makes every character showable: in the main face, else a fallback face, else as a close substitute, else as its
 * number. The last two warn, once for each character.
 */
final class Fallback extends LayoutRewriter {
    private static final String EMOJI_HINT =
            "install a recent Noto Color Emoji (NotoColorEmoji.ttf; on Debian, fonts-noto-color-emoji)";

    private final Repertoire repertoire;
    private final String format;
    private final Function<String, Position> firstUse;
    private final Consumer<Diagnostic> diagnostics;
    private final Set<String> reported = new HashSet<>();
    private boolean substituted;
    private final Map<Map.Entry<Styles, String>, String> standIns = new HashMap<>();

    Fallback(Medium medium, String format, Function<String, Position> firstUse, Consumer<Diagnostic> diagnostics) {
        super(medium);
        this.repertoire = medium.repertoire();
        this.format = format;
        this.firstUse = firstUse;
        this.diagnostics = diagnostics;
    }

    @Override
    void enter(Chapter chapter) {
        substituted = false;
    }

    @Override
    boolean wasQuiet() {
        return !substituted;
    }

    @Override
    public void code(Block.Code code) {
        List<Block.Code.Line> lines = new ArrayList<>(code.lines().size());
        for (Block.Code.Line line : code.lines()) {
            lines.add(line.withText(aroundTabs(line.text())));
        }
        emit(code.withLines(lines));
    }

    @Override
    List<Inline> text(List<Inline> text, int columns) {
        List<Inline> shown = new ArrayList<>(text.size());
        for (Inline inline : text) {
            if (inline instanceof Inline.Text run) {
                if (Clusters.isPrintableAscii(run.text())) {
                    shown.add(run);
                } else {
                    RunBuilder builder = new RunBuilder(run, shown);
                    builder.add(Clusters.composed(run.text()));
                    builder.flush();
                }
            } else if (inline instanceof Inline.Link link) {
                shown.add(new Inline.Link(link.target(), text(link.content(), columns)));
            } else if (inline instanceof Inline.Formula formula) {
                // The alternative text is mostly for ears and for fallback, so a medium's gaps in it are no loss.
                shown.add(
                        new Inline.Formula(formula.tex(), formula.tree(), quietly(formula.alt()), formula.displayed()));
            } else {
                shown.add(aside(inline));
            }
        }
        return shown;
    }

    /** A tab that code has kept is no control character. */
    private List<Inline> aroundTabs(List<Inline> line) {
        List<Inline> shown = new ArrayList<>(line.size());
        for (Inline inline : line) {
            if (inline instanceof Inline.Link link) {
                shown.add(new Inline.Link(link.target(), aroundTabs(link.content())));
            } else if (inline instanceof Inline.Text run && run.text().indexOf('\t') >= 0) {
                String[] parts = run.text().split("\t", -1);
                for (int i = 0; i < parts.length; i++) {
                    if (i > 0) {
                        shown.add(run.withText("\t"));
                    }
                    if (!parts[i].isEmpty()) {
                        shown.addAll(text(List.of(run.withText(parts[i])), room()));
                    }
                }
            } else {
                shown.addAll(text(List.of(inline), room()));
            }
        }
        return shown;
    }

    private List<Inline> quietly(List<Inline> alt) {
        return new Fallback(Medium.flowing(repertoire), format, cluster -> Position.of(""), ignored -> {})
                .text(alt, room());
    }

    private String standIn(String cluster, Styles styles) {
        String standIn = standIns.computeIfAbsent(Map.entry(styles, cluster), key -> {
            String close = Characters.isNoText(cluster.codePointAt(0))
                    ? null
                    : Substitutes.find(cluster, text -> Characters.shows(repertoire, text, styles));
            return close != null ? close : numbers(cluster, styles);
        });
        substituted = true;
        if (reported.add(cluster)) {
            String character = String.join(
                    " ",
                    cluster.codePoints().limit(8).mapToObj(Fallback::number).toList());
            String outcome = standIn.isEmpty() ? "it is left out" : "it is shown as " + standIn;
            String message = Characters.isNoText(cluster.codePointAt(0))
                    ? character + " is not a printable character; " + outcome
                    : "the " + format + " output cannot show " + character + "; " + outcome;
            Diagnostic warning = DiagnosticCode.MISSING_CHARACTER.warning(firstUse.apply(cluster), message);
            diagnostics.accept(Repertoire.isEmoji(cluster) ? warning.withHint(EMOJI_HINT) : warning);
        }
        return standIn;
    }

    /** Keeps the base of a cluster if only its marks are missing. */
    private String numbers(String cluster, Styles styles) {
        String base = Character.toString(cluster.codePointAt(0));
        boolean baseShown = base.length() < cluster.length() && Characters.shows(repertoire, base, styles);
        StringBuilder numbers = new StringBuilder(baseShown ? base : "");
        cluster.codePoints()
                .skip(baseShown ? 1 : 0)
                .forEach(c -> numbers.append('[').append(number(c)).append(']'));
        return numbers.toString();
    }

    private static String number(int codePoint) {
        return String.format(Locale.ROOT, "U+%04X", codePoint);
    }

    /** Cuts one run where its face changes. */
    private final class RunBuilder {
        private final Inline.Text model;
        private final List<Inline> runs;
        private final StringBuilder pending = new StringBuilder();
        private String face = Inline.Text.MAIN_FACE;

        RunBuilder(Inline.Text model, List<Inline> runs) {
            this.model = model;
            this.runs = runs;
        }

        void add(String text) {
            for (int start = 0, end; start < text.length(); start = end) {
                end = Clusters.end(text, start);
                String cluster = text.substring(start, end);
                String needed = Characters.face(repertoire, cluster, model.styles());
                if (needed == null) {
                    add(standIn(cluster, model.styles()));
                    continue;
                } else if (!needed.equals(face)) {
                    flush();
                    face = needed;
                }
                pending.append(cluster);
            }
        }

        void flush() {
            if (!pending.isEmpty()) {
                runs.add(new Inline.Text(pending.toString(), model.styles(), face, model.token()));
                pending.setLength(0);
            }
        }
    }
}
