package dev.podbind.latex;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.Job;
import dev.podbind.layout.Block;
import dev.podbind.layout.CellFormat;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Image;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Labels;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Metadata;
import dev.podbind.layout.Publication;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import dev.podbind.theme.Theme;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Builds layout models by hand and writes them, for what is tested without a parser. */
final class Model {
    static final LatexOptions DEFAULTS =
            new LatexOptions("", "11pt,a4paper,oneside", 88, "", false, false, Theme.usual(), BookPage.A4);
    static final Styles CODE = Styles.of(Style.CODE);

    private Model() {}

    static List<Inline> text(String text) {
        return List.of(new Inline.Text(text));
    }

    static Block paragraph(String text) {
        return new Block.Paragraph(text(text));
    }

    static Block code(List<String> lines) {
        return new Block.Code(
                Block.Code.Kind.CODE,
                lines.stream()
                        .map(line -> new Block.Code.Line(List.of(new Inline.Text(line, CODE)), false))
                        .toList());
    }

    static Block table(List<Block> onlyCell) {
        return new Block.Table(List.of(88), 0, List.of(List.of(new Block.Table.Cell(0, CellFormat.PLAIN, onlyCell))));
    }

    /** Writes an article of these blocks as {@code a.tex}. */
    static Path write(Path folder, LatexOptions options, List<Block> blocks) throws IOException {
        Chapter chapter =
                new Chapter("a", null, 1, text("Title"), List.of(), true, new ManualPage("a", "1"), "a.pod", blocks);
        Publication publication = new Publication(
                new Metadata("Title", "", List.of(), "en", "", Instant.EPOCH, "", "id", null, "podbind"),
                new Labels(text("Contents"), text("Index"), text("Notes"), text("Part"), text("page")),
                false,
                null,
                null,
                new Contents(List.of(new Contents.Entry(Contents.Kind.CHAPTER, "a", "", text("Title"), List.of()))),
                List.of(chapter),
                null);
        Path file = folder.resolve("a.tex");
        try (OutputStream out = Files.newOutputStream(file)) {
            new LatexRenderer(options).write(publication, new FolderJob(folder, out));
        }
        return file;
    }

    private record FolderJob(Path folder, OutputStream stream) implements Job {
        @Override
        public void attach(String path, byte[] content) throws IOException {
            Files.write(folder.resolve(path), content);
        }

        @Override
        public void report(Diagnostic diagnostic) {
            throw new AssertionError(diagnostic.toString());
        }

        @Override
        public Optional<Image> picture(String reference, Position position) {
            return Optional.empty();
        }

        @Override
        public void progress(int done, int total) {}
    }
}
