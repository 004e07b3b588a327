package dev.podbind.cli;

import dev.podbind.Severity;
import dev.podbind.backend.Backend;
import dev.podbind.internal.run.Checks;
import dev.podbind.internal.run.Publisher;
import dev.podbind.internal.run.Report;
import java.util.List;

/** {@code podbind check}. */
final class CheckCommand {
    private CheckCommand() {}

    static int run(Arguments arguments, List<Backend> backends, Console console) {
        Publishing publishing = new Publishing(arguments, console);
        Publisher publisher =
                new Publisher(publishing.request(), publishing.environment(new ProgressDisplay(console)), backends);
        Report report = publisher.check(new Checks(arguments.has(Command.STRICT), arguments.has(Command.COVERAGE)));
        switch (arguments.has(Command.REPORT) || !arguments.has(Command.JSON)
                ? arguments.value(Command.REPORT)
                : "json") {
            case "json" -> console.print(DiagnosticPrinter.json(report.diagnostics()));
            case "github" -> console.print(CiReports.github(report.diagnostics()));
            case "sarif" -> console.print(CiReports.sarif(report.diagnostics()));
            default -> publishing.show(report, publisher);
        }
        return publishing.status(report, arguments.has(Command.STRICT) ? Severity.WARNING : Severity.ERROR);
    }
}
