package dev.podbind.pdf.fo;

import dev.podbind.layout.Block;
import dev.podbind.layout.BlockWalker;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Target;
import dev.podbind.pdf.design.Scripts;
import dev.podbind.pdf.design.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Questions about a line of text, and copies of one for running heads. */
final class Inlines {

    private Inlines() {}

    static boolean hasGraphic(List<Inline> text) {
        return any(text, inline -> inline instanceof Inline.Formula || inline instanceof Inline.Picture);
    }

    static boolean hasNote(Block block) {
        class Search extends BlockWalker {
            boolean found;

            @Override
            protected void line(List<Inline> text) {
                found |= any(text, Inline.Note.class::isInstance);
            }
        }
        Search search = new Search();
        block.accept(search);
        return search.found;
    }

    static boolean hasPicture(List<Inline> text) {
        return any(text, Inline.Picture.class::isInstance);
    }

    private static boolean needShaping(List<Inline> text) {
        return any(
                text,
                inline -> inline instanceof Inline.Text run
                        && !run.face().equals(Inline.Text.MAIN_FACE)
                        && Scripts.needShaping(run.text()));
    }

    static boolean isLeftToRight(Inline inline) {
        return inline instanceof Inline.Text run
                ? run.isLeftToRight()
                : inline instanceof Inline.Link link && link.target() instanceof Target.Url url && url.shown();
    }

    static boolean hasRightToLeft(List<Inline> text) {
        return any(
                text,
                inline -> inline instanceof Inline.Text run
                        && !run.face().equals(Inline.Text.MAIN_FACE)
                        && Scripts.hasRightToLeft(run.text()));
    }

    /** Whether it has Thai or another shaped script without spaces, whose few gaps would gape in a justified line. */
    static boolean hasUnspacedWords(List<Inline> text) {
        for (int i = 1; i < text.size(); i++) {
            if (text.get(i) instanceof Inline.BreakPoint && needShaping(text.subList(i - 1, i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean any(List<Inline> text, Predicate<Inline> test) {
        for (Inline inline : text) {
            if (test.test(inline) || (inline instanceof Inline.Link link && any(link.content(), test))) {
                return true;
            }
        }
        return false;
    }

    static double width(List<Inline> text, TextStyle style, Context context) {
        return runsOf(text).stream()
                .mapToDouble(run -> Run.of(run, style, context).width())
                .sum();
    }

    /** Returns about how tall a block of this text is, erring towards too tall. */
    static double height(List<Inline> text, Frame frame, Context context) {
        double width = width(text, frame.style(), context);
        double lines = width <= frame.width() ? 1 : Math.ceil(1.2 * width / frame.width());
        long forced = text.stream().filter(Inline.LineBreak.class::isInstance).count();
        return (lines + forced) * frame.style().leading();
    }

    /** Returns the bare runs of the text, cut short with an ellipsis if they are wider than the frame. */
    static List<Inline> clipped(List<Inline> text, Frame frame, Inline.Text ellipsis, Context context) {
        List<Inline.Text> runs = runsOf(text);
        if (width(text, frame.style(), context) <= frame.width()) {
            return List.copyOf(runs);
        }
        double room = frame.width() - Run.of(ellipsis, frame.style(), context).width();
        List<Inline> clipped = new ArrayList<>();
        for (int i = 0; i < runs.size() && room >= 0; i++) {
            Run run = Run.of(runs.get(i), frame.style(), context);
            StringBuilder kept = new StringBuilder();
            for (int c : run.text().codePoints().toArray()) {
                room -= run.advance(c);
                if (room >= 0) {
                    kept.appendCodePoint(c);
                }
            }
            if (!kept.isEmpty()) {
                clipped.add(runs.get(i).withText(kept.toString()));
            }
        }
        clipped.add(ellipsis);
        return clipped;
    }

    private static List<Inline.Text> runsOf(List<Inline> text) {
        List<Inline.Text> runs = new ArrayList<>();
        for (Inline inline : text) {
            if (inline instanceof Inline.Text run) {
                runs.add(run);
            } else if (inline instanceof Inline.Link link) {
                runs.addAll(runsOf(link.content()));
            } else if (inline instanceof Inline.Formula formula) {
                runs.addAll(runsOf(formula.alt()));
            } else if (inline instanceof Inline.LineBreak) {
                runs.add(new Inline.Text(" "));
            }
        }
        return runs;
    }
}
