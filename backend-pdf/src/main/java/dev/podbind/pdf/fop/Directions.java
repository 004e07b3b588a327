package dev.podbind.pdf.fop;

import java.util.Stack;
import org.apache.fop.complexscripts.bidi.BidiResolver;
import org.apache.fop.complexscripts.bidi.DelimitedTextRange;
import org.apache.fop.fo.FONode;
import org.apache.fop.fo.FOText;
import org.apache.fop.fo.FObj;
import org.apache.fop.fo.flow.Block;
import org.apache.fop.fo.flow.Footnote;
import org.apache.fop.fo.pagination.PageSequence;

/**
 * Finds the right-to-left text of a page sequence. FOP 2.12 passes over footnotes, and then reverses all of a line that
 * holds both such text and the mark of a note.
 */
final class Directions {
    private Directions() {}

    static void resolve(PageSequence sequence) {
        BidiResolver.resolveInlineDirectionality(sequence);
        complete(sequence.getMainFlow(), false);
    }

    @SuppressWarnings("JdkObsolete") // FOP asks for a Stack.
    private static void complete(FONode node, boolean inMixedBlock) {
        if (node instanceof Footnote note) {
            complete(note.getFootnoteCitation(), inMixedBlock);
            note.getFootnoteBody().collectDelimitedTextRanges(new Stack<>()).stream()
                    .filter(range -> !range.isEmpty())
                    .forEach(DelimitedTextRange::resolve);
            complete(note.getFootnoteBody(), false);
        } else if (node instanceof FOText text) {
            if (inMixedBlock && text.getBidiLevel() < 0) {
                text.setBidiLevel(0, 0, text.length());
            }
        } else if (node instanceof FObj object) {
            boolean mixed = object instanceof Block ? object.getBidiLevel() >= 0 : inMixedBlock;
            if (mixed && object.getBidiLevel() < 0) {
                object.setBidiLevel(0);
            }
            for (var children = object.getChildNodes(); children != null && children.hasNext(); ) {
                complete(children.next(), mixed);
            }
        }
    }
}
