package dev.podbind.internal.stages.assemble;

import dev.podbind.internal.text.PlainText;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Metadata;
import dev.podbind.layout.RunningHeads;
import dev.podbind.theme.PageStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Fills those fields of a theme's headers and footers that are the same on every page. */
final class RunningText {
    private final Metadata metadata;

    private RunningText(Metadata metadata) {
        this.metadata = metadata;
    }

    static RunningHeads of(PageStyle page, Metadata metadata) {
        RunningText text = new RunningText(metadata);
        return new RunningHeads(text.sides(page.header()), text.sides(page.footer()));
    }

    private RunningHeads.Sides sides(PageStyle.Running running) {
        return new RunningHeads.Sides(line(running.oneSided()), line(running.leftHand()), line(running.rightHand()));
    }

    private RunningHeads.Line line(PageStyle.Line line) {
        return new RunningHeads.Line(slot(line.left()), slot(line.center()), slot(line.right()));
    }

    private List<RunningHeads.Piece> slot(List<String> template) {
        List<RunningHeads.Piece> pieces = new ArrayList<>();
        StringBuilder words = new StringBuilder();
        for (int i = 0; i < template.size(); i++) {
            String fixed = i % 2 == 0 ? template.get(i) : fixed(template.get(i));
            if (fixed != null) {
                words.append(fixed);
            } else {
                flush(words, pieces);
                pieces.add(RunningHeads.Field.valueOf(template.get(i).toUpperCase(Locale.ROOT)));
            }
        }
        flush(words, pieces);
        return pieces;
    }

    private @Nullable String fixed(String field) {
        return switch (field) {
            case "title" -> metadata.title();
            case "version" -> metadata.details().version();
            case "date" -> FrontMatter.spelt(metadata.date(), metadata.language());
            default -> null;
        };
    }

    private static void flush(StringBuilder words, List<RunningHeads.Piece> pieces) {
        // The bars keep the spaces that stand next to a field.
        String barred = PlainText.clean("|" + words + "|");
        if (barred.length() > 2) {
            pieces.add(new RunningHeads.Words(List.of(new Inline.Text(barred.substring(1, barred.length() - 1)))));
        }
        words.setLength(0);
    }
}
