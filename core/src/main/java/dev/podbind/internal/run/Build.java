package dev.podbind.internal.run;

import dev.podbind.backend.Medium;
import dev.podbind.backend.Renderer;
import dev.podbind.internal.Memo;
import dev.podbind.internal.Workers;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.options.Neighbours;
import dev.podbind.internal.options.OutputSettings;
import dev.podbind.internal.plan.Input;
import dev.podbind.internal.run.output.OutputPlace;
import dev.podbind.internal.stages.Pipeline;
import dev.podbind.internal.stages.resolve.ChapterSource;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Publication;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Decides which outputs a book gives, and in which order they are made. A bad input stops a book, but no other output. */
final class Build {
    /** Above this much text, the formats of a book are made in turn, so that the heap need hold only one. */
    private static final long MOST_BYTES_AT_ONCE = 2 << 20;

    private final Outputs outputs;
    private final boolean each;
    private final Delivery delivery;
    private final Memo memo;
    private final Report report;
    private final AtomicInteger pagesDone = new AtomicInteger();
    private final List<Runnable> pages = new ArrayList<>();
    private final List<Runnable> books = new ArrayList<>();
    private final List<Runnable> sites = new ArrayList<>();
    private final List<Book> asPdf = new ArrayList<>();
    private long size;

    Build(Outputs outputs, boolean each, Delivery delivery, Memo memo, Report report) {
        this.memo = memo;
        this.outputs = outputs;
        this.each = each;
        this.delivery = delivery;
        this.report = report;
    }

    void add(Book book, List<Format> formats) {
        for (Format format : book.chapters().isEmpty() ? List.<Format>of() : formats) {
            schedule(book, format);
            if (format.fileName().endsWith(".pdf")) {
                asPdf.add(book);
            }
        }
        size = Math.max(size, book.size());
    }

    void run() {
        if (pages.size() + books.size() + sites.size() > 1) {
            asPdf.forEach(Book::readPlacedPdfs);
        }
        Workers.run(pages, true);
        delivery.writeAliases();
        Workers.run(books, size <= MOST_BYTES_AT_ONCE);
        // A site lists as its own only the pictures that no other format has copied, so it must not race them.
        Workers.run(sites, false);
    }

    private void schedule(Book book, Format format) {
        Neighbours neighbours = format.neighbours(book.plan());
        switch (format.shape(book.plan(), each)) {
            case PAGES -> {
                for (ChapterSource chapter : book.chapters()) {
                    pages.add(() -> {
                        report.attempt(chapter.file(), () -> writePage(book, chapter, format, neighbours));
                        if (book.plan().isBook()) {
                            delivery.progress("files", pagesDone.incrementAndGet(), pages.size());
                        }
                    });
                }
            }
            case LINKED_PAGES ->
                books.add(() -> report.attempt(format.name(), () -> writeLinked(book, format, neighbours)));
            case BOOK -> {
                String name = Objects.requireNonNull(book.plan().name());
                if (report.complete()) {
                    (outputs.indexFile(format.renderer()) == null ? books : sites)
                            .add(() -> report.attempt(name, () -> writeBook(book, name, format, neighbours)));
                }
            }
        }
    }

    private void writePage(Book book, ChapterSource chapter, Format format, Neighbours neighbours) {
        Input input = book.input(chapter.file());
        ChapterSource cited = book.cited(chapter);
        boolean manual = format.has(Medium.Trait.HAS_MANUAL_SECTION);
        if (cited != null && !(manual && input.matter().isPreliminary())) {
            ManualPage page = manual ? format.renderer().page(outputs.page(input)) : input.page();
            write(
                    book,
                    List.of(new ChapterSource(cited.document(), cited.file(), page, cited.resources(), "")),
                    book.single(input, format.name(), neighbours),
                    format.renderer(),
                    outputs.file(format.renderer(), input.stem(), page));
        }
    }

    private void writeBook(Book book, String name, Format format, Neighbours neighbours) {
        String stem = Objects.requireNonNullElse(
                book.plan().stem(),
                Outputs.stem(book.settings().get(BookOptions.TITLE).orElse(name)));
        Path file = outputs.file(format.renderer(), stem, book.chapters().get(0).page());
        write(book, book.chapters(), book.whole(format.name(), neighbours), format.renderer(), file);
    }

    private void writeLinked(Book book, Format format, Neighbours neighbours) {
        Input first = book.input(book.chapters().get(0).file());
        Path file = outputs.file(format.renderer(), first.stem(), first.page());
        write(book, book.chapters(), book.linked(format.name(), neighbours), format.renderer(), file);
    }

    private void write(
            Book book,
            List<ChapterSource> sources,
            OutputSettings output,
            Renderer renderer,
            @Nullable Path asOneFile) {
        Path index = output.alone() && !each ? outputs.indexFile(renderer) : null;
        OutputPlace place = new OutputPlace(index != null ? index : asOneFile, outputs.namedFolder(), index != null);
        Publication publication = Pipeline.layOut(sources, output, renderer.medium(), book.around(), memo, report);
        String name = "output " + output.format() + " " + place.name();
        List<?> inputs = List.of(sources, publication);
        if (memo.keeps() && memo.find(name, inputs, FileAccess.class, written -> !written.changed(), report) != null) {
            report.kept(Objects.requireNonNull(place.file()));
            return;
        }
        OutputJob job = new OutputJob(place, book, sources, delivery, report);
        job.write(renderer, publication);
        // An output that is one file, and that nobody has touched since, need not be written again.
        if (memo.keeps() && place.file() != null && delivery.writesToDisk() && job.madeOneFile()) {
            FileAccess written = new FileAccess();
            written.use(place.file());
            memo.keep(name, inputs, written, job.diagnostics());
        }
    }
}
