package dev.podbind.internal.run;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Job;
import dev.podbind.backend.Renderer;
import dev.podbind.internal.plan.Input;
import dev.podbind.internal.plan.find.MarkdownFiles;
import dev.podbind.internal.run.output.OutputFile;
import dev.podbind.internal.run.output.OutputPlace;
import dev.podbind.internal.run.output.Sink;
import dev.podbind.internal.stages.lower.Embeds;
import dev.podbind.internal.stages.resolve.ChapterSource;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Image;
import dev.podbind.layout.Publication;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a renderer sees of the run while it writes one publication. */
final class OutputJob implements Job {
    private final OutputPlace place;
    private final Book book;
    private final List<ChapterSource> sources;
    private final Delivery delivery;
    private final Report report;
    private final List<Diagnostic> diagnostics = Collections.synchronizedList(new ArrayList<>());
    private Sink.@Nullable Draft draft;
    private boolean oneFile = true;

    OutputJob(OutputPlace place, Book book, List<ChapterSource> sources, Delivery delivery, Report report) {
        this.place = place;
        this.book = book;
        this.sources = sources;
        this.delivery = delivery;
        this.report = report;
    }

    void write(Renderer renderer, Publication publication) {
        try (Sink.Draft opened = delivery.open(place)) {
            draft = opened;
            renderer.write(publication, this);
            delivery.commit(opened, place);
        } catch (IOException failure) {
            throw OutputFile.unwritable(place.name(), failure);
        } catch (UncheckedIOException failure) {
            throw OutputFile.unwritable(place.name(), Objects.requireNonNull(failure.getCause()));
        }
    }

    /** Whether the output is its own file alone, and asked nothing about the others of its run. */
    boolean madeOneFile() {
        return oneFile;
    }

    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    private Sink.Draft draft() {
        return Objects.requireNonNull(draft);
    }

    @Override
    public String fileName() {
        return place.file() == null ? "" : String.valueOf(place.file().getFileName());
    }

    @Override
    public boolean hasFolder() {
        return place.ownsFolder();
    }

    @Override
    public String stem(Chapter chapter) {
        oneFile &= sources.size() == 1;
        Input input = book.inputOrNull(chapter.source());
        if (input == null) {
            return chapter.id();
        }
        // A site leads on from the older address of a page, which Markdown never had.
        return place.ownsFolder() && MarkdownFiles.isMarkdown(input.name())
                ? input.site().page()
                : input.stem();
    }

    @Override
    public String pagePath(Chapter chapter) {
        Input input = book.inputOrNull(chapter.source());
        return input == null ? chapter.id() : input.site().page();
    }

    @Override
    public Optional<String> sourcePath(Chapter chapter) {
        Input input = book.inputOrNull(chapter.source());
        return input == null ? Optional.empty() : input.site().source(input.file(), book.files());
    }

    @Override
    public OutputStream stream() {
        return draft().stream();
    }

    @Override
    public void attach(String path, byte[] content) throws IOException {
        oneFile = false;
        if (place.file() == null) {
            report(DiagnosticCode.UNWRITABLE_OUTPUT.warning(
                    Position.of(place.name()), "the output needs " + path + ", which is only written beside a file"));
        } else {
            delivery.attach(draft(), place, path, content);
        }
    }

    @Override
    public void attachLater(String path, Supplier<byte[]> content) throws IOException {
        if (delivery.writesToDisk()) {
            attach(path, content.get());
        } else {
            draft().attachLater(path, content);
        }
    }

    @Override
    public void alias(String fileName, byte[] content) throws IOException {
        oneFile = false;
        if (place.ownsFolder()) {
            if (draft().isFree(fileName) && !delivery.wouldReplaceInput(place.beside(fileName))) {
                attach(fileName, content);
            }
        } else if (place.file() != null) {
            delivery.alias(place.beside(fileName), place.file(), content);
        }
    }

    @Override
    public String picturePath(Image image) throws IOException {
        Path here = (place.file() == null ? Path.of("") : place.file().resolveSibling(""))
                .toAbsolutePath()
                .normalize();
        Path origin =
                image.origin() == null ? null : image.origin().toAbsolutePath().normalize();
        return origin != null && origin.startsWith(here) && book.files().isFile(origin)
                ? here.relativize(origin).toString().replace(File.separatorChar, '/')
                : Job.super.picturePath(image);
    }

    @Override
    public void report(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
        report.accept(diagnostic);
    }

    @Override
    public Optional<Image> picture(String reference, Position position) {
        ChapterSource source = sources.stream()
                .filter(one -> one.file().equals(position.file()))
                .findFirst()
                .orElse(sources.get(0));
        return Optional.ofNullable(new Embeds(source.resources(), this::report).picture(reference, position));
    }

    @Override
    public void progress(int done, int total) {
        delivery.progress(place.name(), done, total);
    }
}
