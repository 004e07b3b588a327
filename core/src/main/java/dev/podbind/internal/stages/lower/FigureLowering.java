package dev.podbind.internal.stages.lower;

import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.Subject;
import dev.podbind.layout.Block;
import dev.podbind.layout.Inline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns elements with a caption into a figure, whose caption starts with its label. */
final class FigureLowering {
    private final TextLowering text;
    private final Function<List<Element>, List<Block>> blocks;

    FigureLowering(TextLowering text, Function<List<Element>, List<Block>> blocks) {
        this.text = text;
        this.blocks = blocks;
    }

    List<Block> lower(Element.Captioned captioned) {
        List<Block> out = new ArrayList<>();
        Subject subject = captioned.subject();
        if (subject != null) {
            marks(text.prose(List.of(subject.anchor())), out);
        }
        // Notes are numbered as they are lowered, so a caption below must come second.
        List<Inline> above = captioned.captionAbove() ? text.prose(captioned.caption()) : null;
        boolean lonePicture = captioned.body().stream()
                .allMatch(element -> element instanceof Element.Centred || element instanceof Element.Paragraph);
        Subject.Numeral number = subject == null ? null : subject.number();
        List<Span> start = number == null ? List.of() : number.before(captioned.caption());
        List<Block> body = text.underCaption(
                !lonePicture ? List.of() : captioned.caption().isEmpty() ? start : captioned.caption(),
                () -> blocks.apply(captioned.body()));
        List<Inline> label = new ArrayList<>(text.label(start));
        List<Inline> title = above != null ? above : text.prose(captioned.caption());
        if (!label.isEmpty()
                && !BlockLowering.isInvisible(title)
                && label.get(label.size() - 1) instanceof Inline.Text last) {
            label.set(label.size() - 1, last.withText(last.text() + " "));
        }
        List<Inline> caption = BlockLowering.joined(label, title);
        if (BlockLowering.isInvisible(caption)) {
            marks(caption, out);
            out.addAll(body);
        } else if (body.isEmpty()) {
            out.add(new Block.Paragraph(caption));
        } else {
            out.add(new Block.Figure(
                    caption, captioned.captionAbove(), body, subject == null ? null : labelOf(subject, label.size())));
        }
        return out;
    }

    private Block.Figure.@Nullable Label labelOf(Subject subject, int titleStart) {
        Subject.Numeral number = subject.number();
        return subject.kind() == null || subject.anchor().id() == null || number == null || number.inCaption()
                ? null
                : new Block.Figure.Label(
                        subject.kind(),
                        subject.anchor().id(),
                        text.label(number.spans().subList(0, 1)),
                        number.value(),
                        titleStart);
    }

    private static void marks(List<Inline> marks, List<Block> out) {
        if (!marks.isEmpty()) {
            out.add(new Block.Marks(marks));
        }
    }
}
