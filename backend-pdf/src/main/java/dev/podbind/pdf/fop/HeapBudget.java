package dev.podbind.pdf.fop;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.layout.Block;
import dev.podbind.layout.BlockWalker;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Inline;
import java.util.List;

/** Refuses at once the text, tables and pictures that would exhaust the heap after minutes of layout. */
final class HeapBudget extends BlockWalker {
    /** FOP keeps the tags of every cell until the file is closed. In 1 GB, 200,000 cells fit and 500,000 do not. */
    private static final long BYTES_PER_CELL = 3_000;

    /** Batik computes every property of every element. In 1 GB, 200,000 elements do not fit. */
    private static final long BYTES_PER_SVG_ELEMENT = 9_000;

    /** Fitted to 32 MiB of prose, which keeps 250 MB when plain and 620 MB with a formatting code in each line. */
    private static final long BYTES_PER_CHARACTER = 8;

    private static final long BYTES_PER_RUN = 600;

    private long cells;
    private long characters;
    private long runs;

    private HeapBudget() {}

    static void checkTagged(List<Chapter> chapters, long heap) {
        HeapBudget budget = new HeapBudget();
        for (Chapter chapter : chapters) {
            budget.walk(chapter.blocks());
            budget.check(heap, Position.of(chapter.source()));
        }
    }

    private void check(long heap, Position source) {
        require(cells * BYTES_PER_CELL, heap, "a tagged PDF with " + cells + " table cells", source);
        long text = characters * BYTES_PER_CHARACTER + runs * BYTES_PER_RUN;
        require(text, heap, "a tagged PDF with " + characters + " characters", source);
    }

    static void checkSvg(byte[] svg, long heap, Position source) {
        long elements = 0;
        for (int i = 0; i + 1 < svg.length; i++) {
            elements += svg[i] == '<' && svg[i + 1] != '/' ? 1 : 0;
        }
        require(elements * BYTES_PER_SVG_ELEMENT, heap, "a PDF with an SVG of " + elements + " elements", source);
    }

    private static void require(long bytes, long heap, String what, Position source) {
        if (bytes > heap) {
            throw DiagnosticCode.OUT_OF_MEMORY.refusal(
                    source, what + " needs more heap; raise it, as with JAVA_OPTS=-Xmx" + ((bytes >> 30) + 2) + "g");
        }
    }

    @Override
    public void table(Block.Table table) {
        table.rows().forEach(row -> cells += row.size());
        super.table(table);
    }

    @Override
    public void code(Block.Code code) {
        // The colours of code have no tags, so a line costs what one run does.
        long before = runs;
        super.code(code);
        runs = before + code.lines().size();
    }

    @Override
    protected void line(List<Inline> text) {
        for (Inline inline : text) {
            if (inline instanceof Inline.Text run) {
                characters += run.text().length();
                runs++;
            } else if (inline instanceof Inline.Link link) {
                line(link.content());
            }
        }
    }
}
