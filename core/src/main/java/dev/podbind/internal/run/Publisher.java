package dev.podbind.internal.run;

import dev.podbind.backend.Backend;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Medium;
import dev.podbind.backend.Repertoire;
import dev.podbind.internal.Memo;
import dev.podbind.internal.Workers;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.options.Neighbours;
import dev.podbind.internal.options.OptionValues;
import dev.podbind.internal.options.OutputSettings;
import dev.podbind.internal.options.Usage;
import dev.podbind.internal.plan.Guesses;
import dev.podbind.internal.plan.Plan;
import dev.podbind.internal.plan.find.Finder;
import dev.podbind.internal.plan.project.Project;
import dev.podbind.internal.read.Documents;
import dev.podbind.internal.read.source.ReadOptions;
import dev.podbind.internal.run.output.ComparingSink;
import dev.podbind.internal.run.output.FolderSink;
import dev.podbind.internal.run.output.Sink;
import dev.podbind.internal.run.output.StreamSink;
import dev.podbind.internal.stages.Pipeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Carries out a request, once or again and again. It never throws: every failure is in the report. */
public final class Publisher {
    private final Request request;
    private final Environment environment;
    private final List<Backend> backends;
    private Documents documents;
    private FileAccess files = new FileAccess();
    private FileAccess optionFiles = new FileAccess();
    private OptionValues options;
    private boolean repeats;
    private boolean strict;
    private @Nullable Session session;

    public Publisher(Request request, Environment environment, List<Backend> backends) {
        this.request = request;
        this.environment = environment;
        this.backends = List.copyOf(backends);
        this.documents = new Documents(ReadOptions.as(request.dialect()), environment.in());
        this.options = new OptionValues(backends, files, ignored -> {});
    }

    /** Returns the backends on the class path. */
    public static List<Backend> installedBackends() {
        List<Backend> backends = new ArrayList<>();
        for (Backend backend : ServiceLoader.load(Backend.class, Publisher.class.getClassLoader())) {
            backends.add(backend);
        }
        return backends;
    }

    /** Makes each run keep its work, so that the next does again only what a change has touched. */
    public Publisher forRepeatedRuns() {
        repeats = true;
        return this;
    }

    public Report publish() {
        return publish(
                Request.STANDARD_OUTPUT.equals(request.output())
                        ? new StreamSink(environment.out())
                        : new FolderSink());
    }

    public Report publish(Sink sink) {
        return run(report -> {
            Outputs asked = new Outputs(request, backends);
            Finder found = find(report);
            Outputs outputs = asked.orFormats(options.settings(OptionValues.TOP_LEVEL));
            // A backend may load its libraries on another core while the documents are read.
            Session current = session(outputs);
            List<Plans.Shared> plans = plans(found, report).of(current.formats(), outputs);
            outputs.checkRoomFor(plans);
            Build build = new Build(
                    outputs,
                    request.each(),
                    new Delivery(sink, files, environment.progress(), report),
                    current.memo(),
                    report);
            for (Plans.Shared shared : plans) {
                build.add(book(shared.plan(), report), shared.formats());
            }
            build.run();
            if (report.complete()) {
                current.memo().sweep();
            }
        });
    }

    private Session session(Outputs outputs) {
        Object fingerprint = repeats ? options.fingerprint() : "";
        Session current = session;
        if (current == null || !current.suits(fingerprint)) {
            session = null;
            current = new Session(
                    fingerprint,
                    optionFiles,
                    Format.open(outputs.backends(), options),
                    repeats ? Memo.empty() : Memo.NONE);
            session = repeats ? current : null;
        }
        files.include(current.optionFiles());
        return current;
    }

    /** Reads the options and the inputs, follows their links, and writes nothing. */
    public Report check(Checks checks) {
        strict = checks.strict();
        documents = new Documents(new ReadOptions(request.dialect(), strict, Map.of()), environment.in());
        return run(report -> {
            Finder found = find(report);
            Plan plan = plans(found, report).whole();
            OptionCheck.run(request, backends, options, report);
            Book book = book(plan, report);
            if (!book.chapters().isEmpty()) {
                OutputSettings output = book.whole(OutputSettings.CHECKED, Neighbours.NONE);
                report.attempt(
                        book.chapters().get(0).file(),
                        () -> Pipeline.layOut(book.chapters(), output, Medium.flowing(Repertoire.ANY), report));
            }
            if (checks.strict()) {
                NamespaceCheck.run(plan, found.project(), report);
            }
            if (checks.coverage()) {
                new CoverageCheck(plan, files, request.dialect(), report).run(found.code());
            }
        });
    }

    /** Writes nothing, and fails for each output that is not on disk as it would be written. */
    public Report verify() {
        ComparingSink sink = new ComparingSink();
        Report report = publish(sink);
        sink.differences().forEach(report::refuse);
        return report;
    }

    /** Whether a file that the last run read, or looked for, has changed. */
    public boolean outdated() {
        return files.changed();
    }

    /** Whether the last run's options led to a file, so that an edit may cure what looks like a wrong flag. */
    public boolean optionsNameFiles() {
        return options.namesFiles();
    }

    /** Returns the lines of the files that the last run read. */
    public SourceLines sourceLines() {
        return new SourceLines(files, documents);
    }

    private Report run(Consumer<Report> work) {
        Report report = new Report();
        files = new FileAccess();
        optionFiles = new FileAccess();
        files.include(optionFiles);
        options = new OptionValues(backends, optionFiles, report);
        options.confineThemeTo(request.root());
        documents.dropStale();
        Workers.run(List.of(() -> report.attempt(Usage.PROGRAM.file(), () -> work.accept(report))), false);
        return report;
    }

    /** Finds the inputs and settles the options: the manifest's, then the flags, then guesses for what is still unset. */
    private Finder find(Report report) {
        if (request.inputs().isEmpty()) {
            throw Usage.wrong("no input was named");
        }
        Finder found = new Finder(request.inputs(), request.root(), files, options, report);
        request.options().forEach(options::set);
        report.choose(new Warnings(options.book().get(BookOptions.ALLOW), strict));
        if ("false".equals(request.options().get(BookOptions.RAW.name()))) {
            for (String key : options.dropRawMarkup()) {
                report.accept(DiagnosticCode.DROPPED_PREAMBLE
                        .warning(Usage.PROGRAM, "--no-raw leaves out the " + key + " that the manifest names")
                        .withHint("if you trust it, name it with --" + key.replace('.', '-')));
            }
        }
        Project project = found.project();
        if (project != null) {
            Guesses.apply(project, options);
        }
        if (!found.complete()) {
            report.fail();
        }
        return found;
    }

    private Plans plans(Finder found, Report report) {
        return new Plans(found, documents, files, request.dialect(), report);
    }

    private Book book(Plan plan, Report report) {
        Guesses.apply(plan, options);
        return new Book(plan, options, documents, files, environment, report);
    }
}
