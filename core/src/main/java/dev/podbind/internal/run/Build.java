package dev.podbind.internal.run;

import dev.podbind.Position;
import dev.podbind.backend.Backend;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Medium;
import dev.podbind.backend.Renderer;
import dev.podbind.backend.Repertoire;
import dev.podbind.backend.Settings;
import dev.podbind.internal.content.picture.BadPicture;
import dev.podbind.internal.content.picture.Pictures;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.options.BookSettings;
import dev.podbind.internal.options.Neighbours;
import dev.podbind.internal.options.OptionValues;
import dev.podbind.internal.options.OutputSettings;
import dev.podbind.internal.options.Usage;
import dev.podbind.internal.plan.Input;
import dev.podbind.internal.plan.Inputs;
import dev.podbind.internal.read.source.FileAccess;
import dev.podbind.internal.stages.Pipeline;
import dev.podbind.internal.stages.Workers;
import dev.podbind.internal.stages.resolve.ChapterSource;
import dev.podbind.layout.Image;
import dev.podbind.layout.ManualPage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One pass over the inputs. A bad input stops a book, which would be wrong without it, but no other output. */
final class Build {
    /** Above this much text, the formats of a book are made in turn, so that the heap need hold only one. */
    private static final long MOST_BYTES_AT_ONCE = 2 << 20;

    private final List<Input> inputs;
    private final @Nullable String bookName;
    private final @Nullable String bookStem;
    private final boolean each;
    private final OptionValues options;
    private final BookSettings settings;
    private final ParseCache parseCache;
    private final FileAccess files;
    private final Environment environment;
    private final Report report;
    private final SharedCitations citations;

    private final Aliases aliases = new Aliases();
    private final Set<Path> inputFiles = new HashSet<>();
    private final AtomicInteger documented = new AtomicInteger();

    Build(
            Inputs named,
            boolean each,
            OptionValues options,
            ParseCache parseCache,
            FileAccess files,
            Environment environment,
            Report report) {
        this.inputs = named.list();
        this.bookName = named.bookTitle();
        this.bookStem = named.bookName();
        this.each = each;
        this.options = options;
        this.settings = options.book();
        this.parseCache = parseCache;
        this.files = files;
        this.environment = environment;
        this.report = report;
        this.citations = new SharedCitations(this::readAll, report);
        for (Input input : inputs) {
            if (input.file() != null) {
                inputFiles.add(real(input.file()));
            }
        }
    }

    private record Format(
            String name, Renderer renderer, @Nullable Image cover, Neighbours neighbours) {}

    void check() {
        List<ChapterSource> sources = readAll();
        if (!sources.isEmpty()) {
            OutputSettings output = new OutputSettings(
                    "checked", settings, bookName, true, environment.modified(inputs), cover(), Neighbours.NONE);
            Workers.run(
                    List.of(() -> report.attempt(
                            sources.get(0).file(),
                            () -> Pipeline.layOut(sources, output, Medium.flowing(Repertoire.ANY), report))),
                    false);
        }
        requireDocumentation();
    }

    void publish(Outputs asked, boolean again) {
        Outputs outputs = asked.orFormats(options.settings(OptionValues.TOP_LEVEL));
        List<Format> bookFormats = new ArrayList<>();
        List<Format> perInputFormats = new ArrayList<>();
        List<Format> linkedFormats = new ArrayList<>();
        Image cover = cover();
        for (Backend backend : outputs.backends()) {
            Renderer renderer = backend.open(options.settings(backend.optionTable()));
            boolean perInput = each || bookName == null || renderer.medium().has(Medium.Trait.ONE_OUTPUT_PER_INPUT);
            Map<String, ManualPage> pages = new LinkedHashMap<>();
            for (Input input : inputs) {
                pages.put(input.name(), renderer.page(input.page()));
            }
            boolean linked = inputs.size() > 1 && renderer.medium().has(Medium.Trait.FILE_PER_CHAPTER);
            (linked ? linkedFormats : perInput ? perInputFormats : bookFormats)
                    .add(new Format(backend.format(), renderer, cover, new Neighbours(pages)));
        }
        outputs.checkRoomFor(bookFormats.size() + (perInputFormats.size() + linkedFormats.size()) * inputs.size());
        boolean keep = again || !bookFormats.isEmpty() || !linkedFormats.isEmpty() || perInputFormats.size() > 1;
        List<ChapterSource> sources = keep ? readAll() : List.of();
        List<Runnable> books = new ArrayList<>();
        List<Runnable> sites = new ArrayList<>();
        String name = bookStem;
        if (name != null && report.complete() && !sources.isEmpty()) {
            for (Format format : bookFormats) {
                (outputs.indexFile(format.renderer()) == null ? books : sites)
                        .add(() -> report.attempt(name, () -> writeBook(name, sources, format, outputs)));
            }
        }
        for (Format format : sources.isEmpty() ? List.<Format>of() : linkedFormats) {
            books.add(() -> report.attempt(format.name(), () -> writeLinked(sources, format, outputs)));
        }
        Workers.run(pages(perInputFormats, keep ? sources : null, outputs), true);
        aliases.write(report, file -> inputFiles.contains(real(file)));
        Workers.run(
                books,
                inputFiles.stream().mapToLong(file -> file.toFile().length()).sum() <= MOST_BYTES_AT_ONCE);
        // A site lists as its own only the pictures that no other format has copied, so it must not race them.
        Workers.run(sites, false);
        requireDocumentation();
    }

    /** Returns the work of one output for each input. Without sources, each is read and then forgotten. */
    private List<Runnable> pages(List<Format> formats, @Nullable List<ChapterSource> sources, Outputs outputs) {
        Set<String> read = new HashSet<>();
        for (ChapterSource source : sources == null ? List.<ChapterSource>of() : sources) {
            read.add(source.file());
        }
        List<Runnable> work = new ArrayList<>();
        AtomicInteger done = new AtomicInteger();
        for (Input input : inputs) {
            for (Format format : sources == null || read.contains(input.name()) ? formats : List.<Format>of()) {
                work.add(() -> {
                    report.attempt(input.name(), () -> writePage(input, format, outputs));
                    if (inputs.size() > 1) {
                        environment.progress().advanced("files", done.incrementAndGet(), work.size());
                    }
                });
            }
        }
        return work;
    }

    private List<ChapterSource> readAll() {
        @Nullable ChapterSource[] read = new ChapterSource[inputs.size()];
        List<Runnable> work = new ArrayList<>();
        for (int i = 0; i < read.length; i++) {
            int index = i;
            work.add(() -> report.attempt(inputs.get(index).name(), () -> read[index] = read(inputs.get(index), true)));
        }
        Workers.run(work, true);
        List<ChapterSource> sources = new ArrayList<>();
        String part = "";
        for (int i = 0; i < read.length; i++) {
            // A part whose first file has no documentation starts with the next that has.
            part = inputs.get(i).part().isEmpty() ? part : inputs.get(i).part();
            ChapterSource source = read[i];
            if (source != null) {
                sources.add(new ChapterSource(
                        source.document(), source.file(), source.page(), source.resources(), part, source.matter()));
                part = "";
            }
        }
        return sources;
    }

    private @Nullable ChapterSource read(Input input, boolean keep) {
        ChapterSource source = parseCache.source(input, keep, files, report);
        if (!source.document().isEmpty()) {
            documented.incrementAndGet();
            return source;
        } else if (inputs.size() == 1) {
            throw DiagnosticCode.NO_DOCUMENTATION.refusal(
                    Position.of(input.name()), "this file holds no Pod or RakuDoc");
        } else if (!input.searched()) {
            report.accept(DiagnosticCode.NO_DOCUMENTATION.warning(
                    Position.of(input.name()), "this file holds no Pod or RakuDoc, so it is skipped"));
        }
        return null;
    }

    private void requireDocumentation() {
        if (documented.get() == 0 && report.complete()) {
            throw DiagnosticCode.NO_DOCUMENTATION.refusal(Usage.PROGRAM, "none of the inputs holds Pod or RakuDoc");
        }
    }

    private void writePage(Input input, Format format, Outputs outputs) {
        ChapterSource parsed = read(input, false);
        ChapterSource read = parsed == null || bookName == null ? parsed : citations.settle(parsed);
        boolean manual = format.renderer().medium().has(Medium.Trait.HAS_MANUAL_SECTION);
        if (read != null && !(manual && input.matter().isPreliminary())) {
            ManualPage page = manual ? format.renderer().page(outputs.page(input)) : input.page();
            ChapterSource source = new ChapterSource(read.document(), read.file(), page, read.resources(), "");
            boolean alone = bookName == null;
            OutputSettings output = new OutputSettings(
                    format.name(),
                    settings,
                    null,
                    alone,
                    environment.modified(List.of(input)),
                    alone ? format.cover() : null,
                    format.neighbours());
            write(
                    List.of(source),
                    output,
                    format.renderer(),
                    outputs,
                    outputs.file(format.renderer(), input.stem(), page));
        }
    }

    private void writeBook(String name, List<ChapterSource> sources, Format format, Outputs outputs) {
        OutputSettings output = new OutputSettings(
                format.name(),
                settings,
                bookName,
                true,
                environment.modified(inputs),
                format.cover(),
                format.neighbours());
        write(
                sources,
                output,
                format.renderer(),
                outputs,
                outputs.file(
                        format.renderer(),
                        Outputs.stem(settings.get(BookOptions.TITLE).orElse(name)),
                        sources.get(0).page()));
    }

    /** Writes a file for each source, all of which can link to each other. */
    private void writeLinked(List<ChapterSource> sources, Format format, Outputs outputs) {
        Input first = inputs.stream()
                .filter(input -> input.name().equals(sources.get(0).file()))
                .findFirst()
                .orElseThrow();
        OutputSettings output = new OutputSettings(
                format.name(),
                settings,
                bookName == null ? first.stem() : bookName,
                false,
                environment.modified(inputs),
                null,
                format.neighbours());
        write(sources, output, format.renderer(), outputs, outputs.file(format.renderer(), first.stem(), first.page()));
    }

    private void write(
            List<ChapterSource> sources,
            OutputSettings output,
            Renderer renderer,
            Outputs outputs,
            @Nullable Path asOneFile) {
        Path index = output.alone() && !each ? outputs.indexFile(renderer) : null;
        Path file = index != null ? index : asOneFile;
        if (file != null && inputFiles.contains(real(file))) {
            throw DiagnosticCode.UNWRITABLE_OUTPUT.refusal(
                    Position.of(file.toString()), "this output is also an input, so it is left as it is");
        }
        new OutputJob(
                        new OutputPlace(file, outputs.namedFolder(), index != null, inputs),
                        sources,
                        environment,
                        aliases,
                        report)
                .write(renderer, Pipeline.layOut(sources, output, renderer.medium(), report));
    }

    private @Nullable Image cover() {
        Settings shared = options.settings(OptionValues.TOP_LEVEL);
        Path file = shared.file(BookOptions.COVER).orElse(null);
        return file == null ? null : Covers.read(file, files, shared);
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
