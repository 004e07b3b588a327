package dev.podbind.internal.publish;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.Job;
import dev.podbind.backend.Renderer;
import dev.podbind.internal.output.OutputFile;
import dev.podbind.internal.passes.Draft;
import dev.podbind.internal.passes.Embeds;
import dev.podbind.layout.Image;
import dev.podbind.layout.Publication;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes one publication, with the files that it refers to, and puts them in place only if all of it succeeds. */
final class OutputJob implements Job {
    private final @Nullable Path file;
    private final List<Draft> drafts;
    private final Surroundings surroundings;
    private final Report report;
    private final Map<Path, OutputFile> attached = new LinkedHashMap<>();
    private OutputStream stream = OutputStream.nullOutputStream();

    /** A null file is standard output. */
    OutputJob(@Nullable Path file, List<Draft> drafts, Surroundings surroundings, Report report) {
        this.file = file;
        this.drafts = drafts;
        this.surroundings = surroundings;
        this.report = report;
    }

    void write(Renderer renderer, Publication publication) {
        try {
            if (file == null) {
                stream = OutputFile.unclosable(surroundings.out());
                renderer.write(publication, this);
                stream.flush();
                return;
            }
            try (OutputFile output = OutputFile.create(file)) {
                stream = output.stream();
                renderer.write(publication, this);
                stream.flush();
                for (Map.Entry<Path, OutputFile> attachment : attached.entrySet()) {
                    attachment.getValue().commit();
                    report.wrote(attachment.getKey());
                }
                output.commit();
                report.wrote(file);
            } finally {
                for (OutputFile attachment : attached.values()) {
                    attachment.close();
                }
            }
        } catch (IOException failure) {
            throw OutputFile.unwritable(name(), failure);
        } catch (UncheckedIOException failure) {
            throw OutputFile.unwritable(name(), Objects.requireNonNull(failure.getCause()));
        }
    }

    private String name() {
        return file == null ? "<stdout>" : file.toString();
    }

    @Override
    public String fileName() {
        return file == null ? "" : String.valueOf(file.getFileName());
    }

    @Override
    public OutputStream stream() {
        return stream;
    }

    @Override
    public void attach(String path, byte[] content) throws IOException {
        if (file == null) {
            report(Diagnostic.warning(
                    Position.of(name()),
                    "unwritable-output",
                    "the output needs " + path + ", which is only written beside a file"));
        } else if (!attached.containsKey(file.resolveSibling(path))) {
            OutputFile attachment = OutputFile.create(file.resolveSibling(path));
            attached.put(file.resolveSibling(path), attachment);
            attachment.stream().write(content);
        }
    }

    @Override
    public void report(Diagnostic diagnostic) {
        report.accept(diagnostic);
    }

    @Override
    public Optional<Image> picture(String reference, Position position) {
        Draft draft = drafts.stream()
                .filter(one -> one.source().equals(position.file()))
                .findFirst()
                .orElse(drafts.get(0));
        return Optional.ofNullable(new Embeds(draft.resources(), report).picture(reference, position));
    }

    @Override
    public void progress(int done, int total) {
        surroundings.progress().advanced(name(), done, total);
    }
}
