package dev.podbind.latex;

import dev.podbind.Position;
import dev.podbind.backend.Job;
import dev.podbind.backend.Medium;
import dev.podbind.backend.Renderer;
import dev.podbind.fonts.FontLibrary;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Publication;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Describes LaTeX's pages to core, and writes a publication as a document or a fragment. */
final class LatexRenderer implements Renderer {
    /** The space inside a code block's shade: one column on each side. */
    private static final int CODE_PADDING = 2;

    private final LatexOptions options;
    private final FontLibrary fonts = FontLibrary.system();

    LatexRenderer(LatexOptions options) {
        this.options = options;
    }

    @Override
    public Medium medium() {
        Medium medium = Medium.paged(options.columns(), CODE_PADDING, new TexRepertoire(fonts, options.unicode()))
                .with(
                        Medium.Trait.HIGHLIGHTS_CODE,
                        Medium.Trait.MARKS_CODE,
                        Medium.Trait.TYPESETS_FORMULAS,
                        Medium.Trait.SHOWS_PICTURES,
                        Medium.Trait.THEMED)
                .withLandscape(options.landscapeColumns())
                .withRegions("latex", "tex");
        return options.isDesigned() ? medium.with(Medium.Trait.RUNNING_HEADS) : medium;
    }

    @Override
    public String fileName(String stem, ManualPage page) {
        return stem + ".tex";
    }

    @Override
    public void write(Publication publication, Job job) throws IOException {
        // The body comes first, because the preamble defines only what the body uses.
        TexWriter body = new TexWriter(options);
        PictureFiles pictures = new PictureFiles(job, fonts);
        new DocumentWriter(publication, options, body, pictures).write();
        pictures.attachAll();
        Preamble preamble = new Preamble(publication, options);
        if (options.fragment()) {
            job.attach(Preamble.PACKAGE_FILE, preamble.asPackage().getBytes(StandardCharsets.UTF_8));
        }
        String text = body.toString();
        ScriptSupport scripts = new ScriptSupport(publication, options, text);
        scripts.warning(Position.of(publication.chapters().get(0).source())).ifPresent(job::report);
        OutputStream out = job.stream();
        out.write(preamble.before(body.needs(), scripts).getBytes(StandardCharsets.UTF_8));
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
