package dev.podbind.internal.run;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Job;
import dev.podbind.backend.Renderer;
import dev.podbind.internal.plan.Input;
import dev.podbind.internal.run.output.FileNames;
import dev.podbind.internal.run.output.OutputFile;
import dev.podbind.internal.run.output.OwnedFolder;
import dev.podbind.internal.stages.lower.Embeds;
import dev.podbind.internal.stages.resolve.ChapterSource;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Image;
import dev.podbind.layout.Publication;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes one publication, with the files that it refers to, and puts them in place only if all of it succeeds. */
final class OutputJob implements Job {
    private final @Nullable Path file;
    private final List<ChapterSource> sources;
    private final Environment environment;
    private final Aliases aliases;
    private final Report report;
    private final Map<Path, OutputFile> attached = new LinkedHashMap<>();
    private final @Nullable Path namedFolder;
    private final boolean ownsFolder;
    private final Map<String, String> stems = new HashMap<>();
    private final List<Input> inputs;
    private @Nullable OwnedFolder folder;
    private OutputStream stream = OutputStream.nullOutputStream();

    OutputJob(OutputPlace place, List<ChapterSource> sources, Environment environment, Aliases aliases, Report report) {
        this.aliases = aliases;
        this.file = place.file();
        this.namedFolder = place.namedFolder();
        this.ownsFolder = place.ownsFolder();
        this.inputs = place.inputs();
        this.sources = sources;
        this.environment = environment;
        this.report = report;
    }

    void write(Renderer renderer, Publication publication) {
        try {
            if (file == null) {
                stream = OutputFile.unclosable(environment.out());
                renderer.write(publication, this);
                stream.flush();
                return;
            }
            folder = ownsFolder ? new OwnedFolder(file.toAbsolutePath().resolveSibling("")) : null;
            try (OwnedFolder owned = folder;
                    OutputFile output =
                            namedFolder == null ? OutputFile.create(file) : OutputFile.createIn(namedFolder, file)) {
                if (owned != null) {
                    owned.claim(fileName(), null);
                }
                stream = output.stream();
                renderer.write(publication, this);
                stream.flush();
                if (owned != null) {
                    owned.beforeCommit();
                }
                for (Map.Entry<Path, OutputFile> attachment : attached.entrySet()) {
                    attachment.getValue().commit();
                    report.wrote(attachment.getKey());
                }
                output.commit();
                report.wrote(file);
                if (owned != null) {
                    owned.afterCommit();
                }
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
    public boolean hasFolder() {
        return ownsFolder;
    }

    @Override
    public String stem(Chapter chapter) {
        if (stems.isEmpty()) {
            for (Input input : inputs) {
                stems.put(input.name(), input.stem());
            }
        }
        return stems.getOrDefault(chapter.source(), chapter.id());
    }

    @Override
    public OutputStream stream() {
        return stream;
    }

    @Override
    public void attach(String path, byte[] content) throws IOException {
        if (file == null) {
            report(DiagnosticCode.UNWRITABLE_OUTPUT.warning(
                    Position.of(name()), "the output needs " + path + ", which is only written beside a file"));
            return;
        }
        Path beside = file.resolveSibling("");
        Path target = FileNames.in(beside, path);
        if (!attached.containsKey(target) && (folder == null || folder.claim(path, content))) {
            attached.put(
                    target, OutputFile.staged(namedFolder == null ? beside : namedFolder, beside, target, content));
        }
    }

    @Override
    public void alias(String fileName, byte[] content) {
        if (file != null) {
            aliases.claim(FileNames.in(file.resolveSibling(""), fileName), file, content);
        }
    }

    @Override
    public String picturePath(Image image) throws IOException {
        Path here = (file == null ? Path.of("") : file.resolveSibling(""))
                .toAbsolutePath()
                .normalize();
        Path origin =
                image.origin() == null ? null : image.origin().toAbsolutePath().normalize();
        return origin != null && origin.startsWith(here) && Files.isRegularFile(origin)
                ? here.relativize(origin).toString().replace(File.separatorChar, '/')
                : Job.super.picturePath(image);
    }

    @Override
    public void report(Diagnostic diagnostic) {
        report.accept(diagnostic);
    }

    @Override
    public Optional<Image> picture(String reference, Position position) {
        ChapterSource source = sources.stream()
                .filter(one -> one.file().equals(position.file()))
                .findFirst()
                .orElse(sources.get(0));
        return Optional.ofNullable(new Embeds(source.resources(), report).picture(reference, position));
    }

    @Override
    public void progress(int done, int total) {
        environment.progress().advanced(name(), done, total);
    }
}
