package dev.podbind.internal.publish;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.Backend;
import dev.podbind.backend.Medium;
import dev.podbind.backend.Refusal;
import dev.podbind.backend.Renderer;
import dev.podbind.backend.Repertoire;
import dev.podbind.backend.Settings;
import dev.podbind.internal.book.Input;
import dev.podbind.internal.book.Inputs;
import dev.podbind.internal.book.OptionValues;
import dev.podbind.internal.book.Usage;
import dev.podbind.internal.passes.BookOptions;
import dev.podbind.internal.passes.Draft;
import dev.podbind.internal.passes.Edition;
import dev.podbind.internal.passes.Layout;
import dev.podbind.internal.picture.BadPicture;
import dev.podbind.internal.picture.Pictures;
import dev.podbind.internal.source.FileAccess;
import dev.podbind.layout.Image;
import dev.podbind.layout.ManualPage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One pass over the inputs. A bad input stops a book, which would be wrong without it, but no other output. */
final class Run {
    /** Above this much text, the formats of a book are made in turn, so that the heap need hold only one. */
    private static final long MOST_BYTES_AT_ONCE = 2 << 20;

    private final List<Input> inputs;
    private final String bookName;
    private final boolean each;
    private final OptionValues options;
    private final Settings settings;
    private final Library library;
    private final FileAccess files;
    private final Surroundings surroundings;
    private final Report report;

    private final Set<Path> inputFiles = new HashSet<>();
    private final AtomicInteger documented = new AtomicInteger();

    Run(
            Inputs named,
            boolean each,
            OptionValues options,
            Library library,
            FileAccess files,
            Surroundings surroundings,
            Report report) {
        this.inputs = named.list();
        this.bookName = named.bookName();
        this.each = each;
        this.options = options;
        this.settings = options.settings(OptionValues.TOP_LEVEL);
        this.library = library;
        this.files = files;
        this.surroundings = surroundings;
        this.report = report;
        for (Input input : inputs) {

            if (input.file() != null) {
                inputFiles.add(real(input.file()));
            }
        }
    }

    private record Format(
            String name, Renderer renderer, @Nullable Image cover, Map<String, String> sections) {}

    void check() {
        List<Draft> drafts = readAll();
        if (!drafts.isEmpty()) {
            Edition edition = new Edition("checked", settings, bookName, true, Instant.EPOCH, cover(), Map.of());
            Workers.run(
                    List.of(() -> report.attempt(
                            drafts.get(0).source(),
                            () -> Layout.of(drafts, edition, Medium.flowing(Repertoire.ANY), report))),
                    false);
        }
        requireDocumentation();
    }

    void publish(Outputs outputs, boolean again) {
        List<Format> bound = new ArrayList<>();
        List<Format> apart = new ArrayList<>();
        Image cover = cover();
        for (Backend backend : outputs.backends()) {
            Renderer renderer = backend.open(options.settings(backend.optionTable()));
            boolean perInput = each || bookName.isEmpty() || renderer.medium().has(Medium.Trait.MANUAL_PAGES);
            Map<String, String> sections = new HashMap<>();
            for (Input input : inputs) {
                ManualPage page = renderer.page(input.page());
                sections.putIfAbsent(page.name(), page.section());
            }
            (perInput ? apart : bound).add(new Format(backend.format(), renderer, cover, sections));
        }
        outputs.checkRoomFor(bound.size() + apart.size() * inputs.size());
        boolean keep = again || !bound.isEmpty() || apart.size() > 1;
        List<Draft> drafts = keep ? readAll() : List.of();
        List<Runnable> books = new ArrayList<>();
        if (report.complete() && !drafts.isEmpty()) {
            for (Format format : bound) {
                books.add(() -> report.attempt(bookName, () -> writeBook(drafts, format, outputs)));
            }
        }
        Workers.run(pages(apart, keep ? drafts : null, outputs), true);
        Workers.run(
                books,
                inputFiles.stream().mapToLong(file -> file.toFile().length()).sum() <= MOST_BYTES_AT_ONCE);
        requireDocumentation();
    }

    /** Returns the work of one output for each input. Without drafts, each is read and then forgotten. */
    private List<Runnable> pages(List<Format> formats, @Nullable List<Draft> drafts, Outputs outputs) {
        Set<String> read = new HashSet<>();
        for (Draft draft : drafts == null ? List.<Draft>of() : drafts) {
            read.add(draft.source());
        }
        List<Runnable> work = new ArrayList<>();
        AtomicInteger done = new AtomicInteger();
        for (Input input : inputs) {
            for (Format format : drafts == null || read.contains(input.name()) ? formats : List.<Format>of()) {
                work.add(() -> {
                    report.attempt(input.name(), () -> writePage(input, format, outputs));
                    if (inputs.size() > 1) {
                        surroundings.progress().advanced("files", done.incrementAndGet(), work.size());
                    }
                });
            }
        }
        return work;
    }

    private List<Draft> readAll() {
        @Nullable Draft[] read = new Draft[inputs.size()];
        List<Runnable> work = new ArrayList<>();
        for (int i = 0; i < read.length; i++) {
            int index = i;
            work.add(() -> report.attempt(inputs.get(index).name(), () -> read[index] = read(inputs.get(index), true)));
        }
        Workers.run(work, true);
        List<Draft> drafts = new ArrayList<>();
        String part = "";
        for (int i = 0; i < read.length; i++) {
            // A part whose first file has no documentation starts with the next that has.
            part = inputs.get(i).part().isEmpty() ? part : inputs.get(i).part();
            Draft draft = read[i];
            if (draft != null) {
                drafts.add(new Draft(draft.document(), draft.source(), draft.page(), draft.resources(), part));
                part = "";
            }
        }
        return drafts;
    }

    private @Nullable Draft read(Input input, boolean keep) {
        Draft draft = library.draft(input, keep, files, report);
        if (!draft.document().isEmpty()) {
            documented.incrementAndGet();
            return draft;
        } else if (inputs.size() == 1) {
            throw new Refusal(Position.of(input.name()), "no-documentation", "this file holds no Pod or RakuDoc");
        } else if (!input.searched()) {
            report.accept(Diagnostic.warning(
                    Position.of(input.name()),
                    "no-documentation",
                    "this file holds no Pod or RakuDoc, so it is skipped"));
        }
        return null;
    }

    private void requireDocumentation() {
        if (documented.get() == 0 && report.complete()) {
            throw new Refusal(Usage.PROGRAM, "no-documentation", "none of the inputs holds Pod or RakuDoc");
        }
    }

    private void writePage(Input input, Format format, Outputs outputs) {
        Draft read = read(input, false);
        if (read != null) {
            boolean manual = format.renderer().medium().has(Medium.Trait.MANUAL_PAGES);
            ManualPage page = manual ? format.renderer().page(outputs.page(input)) : input.page();
            Draft draft = new Draft(read.document(), read.source(), page, read.resources(), "");
            boolean alone = bookName.isEmpty();
            Edition edition = new Edition(
                    format.name(),
                    settings,
                    "",
                    alone,
                    surroundings.modified(List.of(input)),
                    alone ? format.cover() : null,
                    format.sections());
            write(List.of(draft), edition, format.renderer(), outputs.file(format.renderer(), input.stem(), page));
        }
    }

    private void writeBook(List<Draft> drafts, Format format, Outputs outputs) {
        String title = settings.text(BookOptions.TITLE);
        Edition edition = new Edition(
                format.name(),
                settings,
                bookName,
                true,
                surroundings.modified(inputs),
                format.cover(),
                format.sections());
        write(
                drafts,
                edition,
                format.renderer(),
                outputs.file(
                        format.renderer(),
                        Outputs.stem(title.isEmpty() ? bookName : title),
                        drafts.get(0).page()));
    }

    private void write(List<Draft> drafts, Edition edition, Renderer renderer, @Nullable Path file) {
        if (file != null && inputFiles.contains(real(file))) {
            throw new Refusal(
                    Position.of(file.toString()),
                    "unwritable-output",
                    "this output is also an input, so it is left as it is");
        }
        new OutputJob(file, drafts, surroundings, report)
                .write(renderer, Layout.of(drafts, edition, renderer.medium(), report));
    }

    private @Nullable Image cover() {
        Path file = settings.file(BookOptions.COVER).orElse(null);
        return file == null ? null : Covers.read(file, files, settings);
    }

    private static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** Apart, so that a run without a cover does not load what reads pictures. */
    private static final class Covers {
        static Image read(Path file, FileAccess files, Settings settings) {
            try {
                return Pictures.decode(file.toString(), files.read(file));
            } catch (BadPicture bad) {
                throw settings.invalid(BookOptions.COVER, String.valueOf(bad.getMessage()));
            }
        }
    }
}
