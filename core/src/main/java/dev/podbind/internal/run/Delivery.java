package dev.podbind.internal.run;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.run.output.OutputFile;
import dev.podbind.internal.run.output.OutputPlace;
import dev.podbind.internal.run.output.Sink;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Hands the outputs of one run to its sink, and keeps each from replacing a file that the run has read. */
final class Delivery {
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Alias(Path output, byte[] content) {}

    private final Sink sink;
    private final FileAccess files;
    private final Environment.Progress progress;
    private final Report report;
    private final Map<Path, Alias> aliases = new TreeMap<>();

    Delivery(Sink sink, FileAccess files, Environment.Progress progress, Report report) {
        this.sink = sink;
        this.files = files;
        this.progress = progress;
        this.report = report;
    }

    Sink.Draft open(OutputPlace place) throws IOException {
        refuseInput(place.file());
        return sink.open(place);
    }

    /** A copy of a file that would land on that very file is needless, and no fault. */
    void attach(Sink.Draft draft, OutputPlace place, String path, byte[] content) throws IOException {
        Path target = place.beside(path);
        if (!wouldReplaceInput(target) || !Arrays.equals(files.read(target), content)) {
            refuseInput(target);
            draft.attach(path, content);
        }
    }

    /** A renderer may read pictures while it writes, so the output is checked once more. */
    void commit(Sink.Draft draft, OutputPlace place) throws IOException {
        refuseInput(place.file());
        for (Path file : draft.commit()) {
            report.wrote(file);
        }
    }

    boolean writesToDisk() {
        return sink.isDisk();
    }

    boolean wouldReplaceInput(Path file) {
        return sink.isDisk() && files.hasUsed(file);
    }

    private void refuseInput(@Nullable Path file) {
        if (file != null && wouldReplaceInput(file)) {
            throw new Refusal(DiagnosticCode.UNWRITABLE_OUTPUT
                    .error(Position.of(file.toString()), "this output is also an input, so it is left as it is")
                    .withHint("choose another name or folder with -o"));
        }
    }

    /** Asks for a small file that leads from a further name to an output. Of several outputs, the first by name has it. */
    synchronized void alias(Path alias, Path output, byte[] content) {
        Alias earlier = aliases.get(alias);
        if (earlier == null || output.compareTo(earlier.output()) < 0) {
            aliases.put(alias, new Alias(output, content));
        }
    }

    /** Aliases are written after the outputs, so that none takes the place of a real one. */
    synchronized void writeAliases() {
        if (aliases.isEmpty()) {
            return;
        }
        Set<Path> outputs = new HashSet<>(report.outputs());
        Map<String, Path> inAnyCase = new HashMap<>();
        outputs.forEach(output -> inAnyCase.put(output.toString().toLowerCase(Locale.ROOT), output));
        aliases.forEach((file, alias) -> report.attempt(file.toString(), () -> {
            Path twin = inAnyCase.get(file.toString().toLowerCase(Locale.ROOT));
            boolean taken = outputs.contains(file) || (twin != null && FileAccess.isSame(file, twin));
            if (!taken && outputs.contains(alias.output()) && !files.hasUsed(file)) {
                OutputPlace place = new OutputPlace(file, alias.output().resolveSibling(""), false);
                try (Sink.Draft draft = sink.open(place)) {
                    draft.stream().write(alias.content());
                    commit(draft, place);
                } catch (IOException failure) {
                    throw OutputFile.unwritable(place.name(), failure);
                }
            }
        }));
    }

    void progress(String work, int done, int total) {
        progress.advanced(work, done, total);
    }
}
