package dev.podbind.pdf.fop;

import dev.podbind.Position;
import dev.podbind.backend.Job;
import dev.podbind.layout.Publication;
import dev.podbind.pdf.design.Design;
import dev.podbind.pdf.finish.Finishing;
import java.io.IOException;
import java.util.Map;

/** Makes the PDF of a publication. */
public final class PdfFile {
    private final boolean tagged;
    private final Preload preload;

    public PdfFile(Design design, boolean tagged) {
        this.preload = new Preload(design.typefaces());
        this.tagged = tagged;
    }

    public void write(Publication publication, Design design, Job job) throws IOException {
        if (design.finish().plain()) {
            job.stream().write(layOut(publication, design, job));
        } else {
            writeInterior(publication, design, job);
        }
    }

    /** Writes pages that are reworked for a printer or an archive, and returns how many they are. */
    public int writeInterior(Publication publication, Design design, Job job) throws IOException {
        return Finishing.write(
                layOut(publication, design, job),
                design,
                publication.metadata(),
                Xmp.forArchive(publication.metadata()),
                Position.of(publication.chapters().get(0).source()),
                job);
    }

    private byte[] layOut(Publication publication, Design design, Job job) throws IOException {
        HyphenationPatterns.warnIfMissing(publication, job);
        if (tagged) {
            HeapBudget.checkTagged(publication.chapters(), Runtime.getRuntime().maxMemory());
        }
        preload.await();
        FopRun run = FopRun.layOut(publication, design, job, tagged, preload, Map.of());
        if (run.askedForLaterPages()) {
            // An index placed in the text can merge its page numbers only once the pages after it are known.
            run = FopRun.layOut(publication, design, job, tagged, preload, run.pagesAskedFor());
        }
        run.diagnostics().forEach(job::report);
        return run.bytes();
    }
}
