package dev.podbind.internal.run;

import dev.podbind.backend.Backend;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Option;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.options.OptionValues;
import dev.podbind.internal.options.Usage;
import dev.podbind.internal.plan.Inputs;
import dev.podbind.internal.read.source.FileAccess;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** Carries out a request, once or again and again. It never throws: every failure is in the report. */
public final class Publisher {
    private static final String PREAMBLE = "latex.preamble";

    private final Request request;
    private final Environment environment;
    private final List<Backend> backends;
    private final ParseCache parseCache;
    private FileAccess files = new FileAccess();

    public Publisher(Request request, Environment environment, List<Backend> backends) {
        this.request = request;
        this.environment = environment;
        this.backends = List.copyOf(backends);
        this.parseCache = new ParseCache(request.dialect(), environment.in(), false);
    }

    /** Returns the backends on the class path. */
    public static List<Backend> installedBackends() {
        List<Backend> backends = new ArrayList<>();
        for (Backend backend : ServiceLoader.load(Backend.class, Publisher.class.getClassLoader())) {
            backends.add(backend);
        }
        return backends;
    }

    /**
     * Writes the outputs.
     *
     * @param again whether it will be called again, so that parsed documents are worth keeping
     */
    public Report publish(boolean again) {
        Report report = new Report();
        report.attempt(Usage.PROGRAM.file(), () -> {
            Outputs outputs = new Outputs(request, backends);
            start(options(report), parseCache, report).publish(outputs, again);
        });
        return report;
    }

    /**
     * Reads the options and the inputs, follows their links, and writes nothing.
     *
     * @param strict whether matters of style are reported too
     */
    public Report check(boolean strict) {
        Report report = new Report();
        report.attempt(Usage.PROGRAM.file(), () -> {
            OptionValues options = options(report);
            Build build = start(options, new ParseCache(request.dialect(), environment.in(), strict), report);
            OptionCheck.run(request, backends, options, report);
            build.check();
        });
        return report;
    }

    /** Whether a file that the last run read, or looked for, has changed. */
    public boolean outdated() {
        boolean documents = parseCache.dropChanged();
        return documents || files.changed();
    }

    private OptionValues options(Report report) {
        files = new FileAccess();
        OptionValues options = new OptionValues(backends, files, report);
        options.confineThemeTo(request.root());
        return options;
    }

    /** With --no-raw, the user trusts no LaTeX but what a flag of their own names. */
    private void dropUntrustedPreamble(OptionValues options, Report report) {
        if (!"false".equals(request.options().get(BookOptions.RAW.name()))
                || request.options().containsKey(PREAMBLE)) {
            return;
        }
        options.tables().forEach((table, known) -> {
            for (Option option : known) {
                if (OptionValues.key(table, option).equals(PREAMBLE)
                        && options.settings(table).value(option).isPresent()) {
                    options.set(PREAMBLE, "");
                    report.accept(DiagnosticCode.DROPPED_PREAMBLE
                            .warning(Usage.PROGRAM, "--no-raw leaves out the LaTeX preamble that the manifest names")
                            .withHint("if you trust it, name it with --latex-preamble"));
                }
            }
        });
    }

    private Build start(OptionValues options, ParseCache cache, Report report) {
        if (request.inputs().isEmpty()) {
            throw Usage.wrong("no input was named");
        }
        Inputs inputs = new Inputs(request.inputs(), request.root(), files, options, report);
        request.options().forEach(options::set);
        dropUntrustedPreamble(options, report);
        inputs.guessOptions();
        if (!inputs.complete()) {
            report.fail();
        }
        return new Build(inputs, request.each(), options, cache, files, environment, report);
    }
}
