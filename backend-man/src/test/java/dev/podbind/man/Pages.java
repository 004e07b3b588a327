package dev.podbind.man;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Podbind;
import dev.podbind.Result;
import dev.podbind.layout.Block;
import dev.podbind.layout.CellFormat;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Labels;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Metadata;
import dev.podbind.layout.Publication;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes pages for tests, from a source file or straight from blocks. */
final class Pages {
    static final Header HEADER = new Header("tea", "1", "2020-01-02", "", null);

    private Pages() {}

    /** Publishes one file. The options are keys and values by turns. */
    static String from(Path file, String source, String... options) throws IOException {
        Files.createDirectories(file.getParent());
        Podbind podbind = Podbind.of(Files.writeString(file, source)).format("man");
        for (int i = 0; i < options.length; i += 2) {
            podbind = podbind.option(options[i], options[i + 1]);
        }
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        Result result = podbind.to(page).publish();
        assertThat(result.succeeded()).as("%s", result.diagnostics()).isTrue();
        return page.toString(UTF_8);
    }

    /** Returns a page that has a heading X, the blocks, and nothing else. */
    static String of(Block... blocks) {
        return of(Encoding.UTF_8, HEADER, List.of(blocks));
    }

    static String of(Encoding encoding, Header header, List<Block> blocks) {
        List<Block> all = new ArrayList<>(List.of(GeneratedBlocks.section("X")));
        all.addAll(blocks);
        Chapter chapter =
                new Chapter("c", null, 1, text("tea"), List.of(), false, new ManualPage("tea", "1"), "tea.pod", all);
        Publication publication = new Publication(
                new Metadata("tea", "", List.of(), "en", "", Instant.EPOCH, "", "", null, "podbind 0"),
                new Labels(text("Contents"), text("Index"), text("Notes"), text("Part"), text("page")),
                false,
                null,
                null,
                new Contents(List.of()),
                List.of(chapter),
                null);
        Conventions conventions = new Conventions(encoding, Conventions.FixedFonts.COURIER, "", true, false);
        return new String(ManPage.write(publication, header, conventions), UTF_8);
    }

    static List<Inline> text(String text) {
        return List.of(new Inline.Text(text));
    }

    static Block paragraph(String text) {
        return new Block.Paragraph(text(text));
    }

    static Block code(String... lines) {
        return new Block.Code(
                Block.Code.Kind.CODE,
                Stream.of(lines)
                        .map(line -> new Block.Code.Line(List.of(new Inline.Text(line, Styles.of(Style.CODE))), false))
                        .toList());
    }

    static Block.Table.Cell cell(int column, CellFormat format, Block... body) {
        return new Block.Table.Cell(column, format, List.of(body));
    }

    /** Returns a table of plain cells. */
    static Block table(int headerRows, List<List<String>> rows) {
        return new Block.Table(
                Collections.nCopies(rows.get(0).size(), 4),
                headerRows,
                rows.stream()
                        .map(row -> IntStream.range(0, row.size())
                                .mapToObj(column -> cell(column, CellFormat.PLAIN, paragraph(row.get(column))))
                                .toList())
                        .toList());
    }

    /** Returns the text in each place that escapes it differently. */
    static List<Block> inEveryContext(String text) {
        return List.of(
                paragraph(text),
                code(text),
                new Block.Heading("h", 2, 2, text(text)),
                new Block.ItemList(
                        Block.ItemList.Kind.TERMS, List.of(new Block.ItemList.Item(text(text), List.of())), 4, false),
                new Block.ItemList(
                        Block.ItemList.Kind.BULLETS, List.of(new Block.ItemList.Item(text(text), List.of())), 4, false),
                table(0, List.of(List.of(text))),
                new Block.Table(
                        List.of(4), 0, List.of(List.of(cell(0, CellFormat.PLAIN, paragraph(text), paragraph(text))))));
    }

    /** How often {@link #inEveryContext} shows its text. */
    static final int CONTEXTS = 8;
}
