package dev.podbind.markdown;

import dev.podbind.backend.Job;
import dev.podbind.backend.Medium;
import dev.podbind.backend.Renderer;
import dev.podbind.backend.Repertoire;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Publication;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes each chapter as a file. */
final class MarkdownRenderer implements Renderer {
    static final String SUFFIX = ".md";

    @Override
    public Medium medium() {
        // Highlighting is what recognises Perl in a block that names no language.
        return Medium.flowing(Repertoire.ANY)
                .with(
                        Medium.Trait.ONE_OUTPUT_PER_INPUT,
                        Medium.Trait.FILE_PER_CHAPTER,
                        Medium.Trait.TEXT_ONLY,
                        Medium.Trait.FITS_WIDE_TABLES,
                        Medium.Trait.HIGHLIGHTS_CODE,
                        Medium.Trait.KEEPS_TABS,
                        Medium.Trait.TYPESETS_FORMULAS,
                        Medium.Trait.SHOWS_PICTURES)
                .withRegions("markdown", "github-markdown", "html")
                .withLinks(new MarkdownLinks());
    }

    @Override
    public String fileName(String stem, ManualPage page) {
        return stem + SUFFIX;
    }

    @Override
    public void write(Publication publication, Job job) throws IOException {
        Anchors anchors = new Anchors();
        List<Chapter> chapters = publication.chapters();
        for (Chapter chapter : chapters) {
            anchors.add(chapter, job.stem(chapter) + SUFFIX);
        }
        for (int i = 0; i < chapters.size(); i++) {
            Chapter chapter = chapters.get(i);
            String file = job.stem(chapter) + SUFFIX;
            byte[] bytes = new BlockWriter(new InlineWriter(anchors, file, job))
                    .chapter(chapter)
                    .getBytes(StandardCharsets.UTF_8);
            if (i == 0) {
                job.stream().write(bytes);
            } else {
                job.attach(file, bytes);
            }
        }
    }
}
