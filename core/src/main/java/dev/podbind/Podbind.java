package dev.podbind;

import dev.podbind.internal.run.Checks;
import dev.podbind.internal.run.Environment;
import dev.podbind.internal.run.Publisher;
import dev.podbind.internal.run.Report;
import dev.podbind.internal.run.Request;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Publishes documents, as {@code podbind build} does.
 *
 * <pre>{@code
 * Result result = Podbind.of(Path.of("tea.pod")).format("pdf", "man").to(Path.of("out")).publish();
 * result.diagnostics().forEach(System.err::println);
 * }</pre>
 *
 * <p>No fault of an input, an option or an output is thrown: each is a diagnostic of the result. The formats are those
 * whose backends are on the class path. An instance is for one thread; separate instances may run at once.
 */
public final class Podbind {
    private final List<Path> inputs;
    private final Map<String, String> options = new LinkedHashMap<>();
    private List<String> formats = List.of();
    private @Nullable String output;
    private OutputStream stream = OutputStream.nullOutputStream();
    private boolean each;
    private @Nullable Dialect dialect;
    private @Nullable Path root;

    private Podbind(List<Path> inputs) {
        this.inputs = inputs;
    }

    /** Starts from documents, folders of them, or one {@code book.toml}. Several documents make a book. */
    public static Podbind of(Path... inputs) {
        return new Podbind(List.of(inputs));
    }

    /**
     * Chooses among {@code pdf}, {@code epub}, {@code man}, {@code latex}, {@code markdown}, {@code html}
     * and {@code fo}; the first four by default.
     */
    public Podbind format(String... names) {
        formats = List.of(names);
        return this;
    }

    /** Writes to a file, if its suffix is a format's, else into a folder; {@code out} by default. */
    public Podbind to(Path fileOrFolder) {
        output = fileOrFolder.toString().equals(Request.STANDARD_OUTPUT) ? "./-" : fileOrFolder.toString();
        return this;
    }

    /** Writes the one output to a stream, which is flushed and left open. */
    public Podbind to(OutputStream destination) {
        output = Request.STANDARD_OUTPUT;
        stream = destination;
        return this;
    }

    /** Sets an option by its key in {@code book.toml}, such as {@code title} or {@code pdf.paper}. */
    public Podbind option(String key, String value) {
        options.put(key, value);
        return this;
    }

    /** Makes one output for each input, instead of a book. */
    public Podbind each() {
        each = true;
        return this;
    }

    /** Reads every input in this dialect, whatever it looks like. */
    public Podbind from(Dialect markup) {
        dialect = markup;
        return this;
    }

    /** Lets documents place files from anywhere under this folder, instead of under their own. */
    public Podbind root(Path folder) {
        root = folder;
        return this;
    }

    /** Writes the outputs. */
    public Result publish() {
        Report report = publisher().publish();
        return new Result(report.complete(), report.outputs(), report.diagnostics());
    }

    /** Finds faults in options, markup, links, formulas and pictures, and writes nothing. */
    public Result check() {
        List<Diagnostic> diagnostics = publisher().check(Checks.USUAL).diagnostics();
        return new Result(
                diagnostics.stream().noneMatch(one -> one.severity() == Severity.ERROR), List.of(), diagnostics);
    }

    private Publisher publisher() {
        return new Publisher(
                new Request(inputs, formats, output, each, dialect, root, options),
                new Environment(System.in, stream, System.getenv(), Clock.systemUTC(), (work, done, total) -> {}),
                Publisher.installedBackends());
    }
}
