package dev.podbind.internal.run;

import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.Position;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.plan.Input;
import dev.podbind.internal.plan.Supplement;
import dev.podbind.internal.read.pod.PodStyle;
import dev.podbind.internal.read.rakudoc.eval.ModuleFiles;
import dev.podbind.internal.read.source.ConfinedResources;
import dev.podbind.internal.read.source.Decoder;
import dev.podbind.internal.read.source.Dialects;
import dev.podbind.internal.read.source.FileAccess;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.read.source.Source;
import dev.podbind.internal.stages.resolve.ChapterSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The parsed inputs. Those that it keeps are parsed again only after a change to them or to a file that they place. */
final class ParseCache {
    private record Parsed(
            Document document,
            Resources resources,
            List<Diagnostic> diagnostics,
            FileAccess files,
            Supplement supplement) {}

    private final Map<String, Parsed> kept = new ConcurrentHashMap<>();
    private final @Nullable Dialect dialect;
    private final InputStream standardInput;

    private final boolean checksStyle;

    ParseCache(@Nullable Dialect dialect, InputStream standardInput, boolean checksStyle) {
        this.checksStyle = checksStyle;
        this.dialect = dialect;
        this.standardInput = standardInput;
    }

    /** Returns the input's document, and notes in {@code files} what a refused one was read from. */
    ChapterSource source(Input input, boolean keep, FileAccess files, Report report) {
        Parsed parsed = kept.get(input.name());
        if (parsed == null || !parsed.supplement().isSameAs(input.supplement())) {
            FileAccess own = new FileAccess();
            List<Diagnostic> diagnostics = new ArrayList<>();
            try {
                Resources resources = new ConfinedResources(input.root(), own, diagnostics::add);
                Document document = read(input, own, resources, diagnostics::add);
                parsed = new Parsed(document, resources, diagnostics, own, input.supplement());
            } finally {
                files.noteAll(own);
            }
            if (keep) {
                kept.put(input.name(), parsed);
            }
        }
        parsed.diagnostics().forEach(report);
        return new ChapterSource(
                parsed.document(), input.name(), input.page(), parsed.resources(), input.part(), input.matter());
    }

    private Document read(Input input, FileAccess files, Resources resources, Consumer<Diagnostic> diagnostics) {
        Supplement supplement = input.supplement();
        Source source = Decoder.decode(input.name(), bytes(input, files), diagnostics);
        Document document = DocumentReader.read(source, dialect, resources, supplement.collected(), diagnostics);
        if (checksStyle && (dialect == null ? Dialects.of(source) : dialect) == Dialect.POD) {
            PodStyle.check(source, diagnostics);
        }
        Path module = supplement.module();
        if (module != null) {
            Document code = DocumentReader.read(module.toString(), files.read(module), null, resources, diagnostics);
            List<Element> body = ModuleFiles.joined(document.body(), code.body(), Position.of(input.name()));
            document = document.withBody(body).withSummary(code.subtitle());
        }
        return document.isEmpty() || supplement.summary().isEmpty()
                ? document
                : document.withSummary(List.of(new Span.Text(supplement.summary(), Position.of(input.name()))));
    }

    private byte[] bytes(Input input, FileAccess files) {
        try {
            return input.file() == null ? FileAccess.read(standardInput, input.name()) : files.read(input.file());
        } catch (IOException failure) {
            throw FileAccess.unreadable(input.name(), failure);
        }
    }

    /** Forgets the documents that are out of date, and says whether there were any. */
    boolean dropChanged() {
        return kept.values().removeIf(parsed -> parsed.files().changed());
    }
}
