package dev.podbind.internal.read;

import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.read.rakudoc.eval.ForeignDirectives;
import dev.podbind.internal.read.source.ReadOptions;
import dev.podbind.internal.read.source.Reader;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.read.source.Source;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The reading of one file. It keeps track of the files that this one places, across dialects. */
final class Reading implements Reader.Context {
    private final Source source;
    private final ReadOptions options;
    private final Resources resources;
    private final Consumer<Diagnostic> diagnostics;
    private final @Nullable Reading outer;
    private final Set<String> inclusions = new LinkedHashSet<>();
    private long placedCharacters;
    private @Nullable ForeignDirectives directives;

    Reading(Source source, ReadOptions options, Resources resources, Consumer<Diagnostic> diagnostics) {
        this(source, options, resources, diagnostics, null);
    }

    private Reading(
            Source source,
            ReadOptions options,
            Resources resources,
            Consumer<Diagnostic> diagnostics,
            @Nullable Reading outer) {
        this.source = source;
        this.options = options;
        this.resources = resources;
        this.diagnostics = diagnostics;
        this.outer = outer;
    }

    Document document() {
        Document document = Readers.of(source, options.dialect()).read(source, this);
        if (directives != null) {
            document = document.withBody(directives.finish(document.body(), outer != null));
        }
        return document.withFacts(document.facts().withInclusions(List.copyOf(inclusions)));
    }

    @Override
    public List<Element> place(Source placed, Position position, Consumer<Diagnostic> report) {
        Reading outermost = this;
        int depth = 0;
        for (Reading reading = this; reading != null; reading = reading.outer) {
            if (reading.source.name().equals(placed.name())) {
                report.accept(DiagnosticCode.CYCLE.error(
                        position, "cannot place file:" + placed.name() + ": it places itself, in a cycle"));
                return List.of();
            }
            outermost = reading;
            Limits.NESTED_PLACEMENTS.check(++depth, position);
        }
        outermost.placedCharacters += placed.text().length() + Limits.FILE_COST;
        Limits.EXPANSION.check(outermost.placedCharacters, position);
        Document document = new Reading(placed, ReadOptions.USUAL, resources, report, this).document();
        inclusions.addAll(document.facts().inclusions());
        return document.body();
    }

    @Override
    public List<Element> directive(String text, Position position) {
        if (directives == null) {
            directives = new ForeignDirectives(source.name(), this);
        }
        return directives.run(text, position);
    }

    @Override
    public void noteInclusion(Source included) {
        inclusions.add(included.name());
    }

    @Override
    public Resources resources() {
        return resources;
    }

    @Override
    public Consumer<Diagnostic> diagnostics() {
        return diagnostics;
    }

    @Override
    public ReadOptions options() {
        return options;
    }

    @Override
    public boolean isPlaced() {
        return outer != null;
    }

    @Override
    public boolean isSource(String fileName) {
        return Readers.isSource(fileName);
    }

    @Override
    public boolean isDocument(String fileName) {
        return Readers.isDocument(fileName);
    }

    @Override
    public Dialect dialectOf(Source other) {
        return Readers.of(other, null).dialect();
    }
}
