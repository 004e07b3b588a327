package dev.podbind.cli;

import dev.podbind.backend.Backend;
import dev.podbind.internal.options.Usage;
import dev.podbind.internal.run.Publisher;
import dev.podbind.internal.run.Report;
import dev.podbind.internal.run.Request;
import java.nio.file.Path;
import java.util.List;

/** {@code podbind build}: once, again after each change, or only to compare. */
final class BuildCommand {
    private BuildCommand() {}

    static int run(Arguments arguments, List<Backend> backends, Console console) {
        boolean toStream = arguments.value(Command.OUTPUT).equals(Request.STANDARD_OUTPUT);
        if (arguments.has(Command.WATCH) && (toStream || arguments.operands().contains(Path.of("-")))) {
            throw Usage.wrong("--watch works on files, not on standard input or output");
        } else if (arguments.has(Command.VERIFY) && (toStream || arguments.has(Command.WATCH))) {
            throw Usage.wrong("--verify compares files once, so it goes with neither --watch nor standard output");
        }
        Publishing publishing = new Publishing(arguments, console);
        ProgressDisplay progress = new ProgressDisplay(console);
        Publisher publisher = new Publisher(publishing.request(), publishing.environment(progress), backends);
        if (arguments.has(Command.WATCH)) {
            return watch(publisher.forRepeatedRuns(), publishing, progress);
        }
        Report report;
        try (progress) {
            progress.restart();
            report = arguments.has(Command.VERIFY) ? publisher.verify() : publisher.publish();
        }
        publishing.show(report, publisher);
        if (console.interactive()
                && !arguments.has(Command.VERIFY)
                && !report.outputs().isEmpty()) {
            publishing.say(BuildSummary.of(report.outputs()));
        }
        return publishing.status(report, null);
    }

    private static int watch(Publisher publisher, Publishing publishing, ProgressDisplay progress) {
        for (boolean first = true; ; first = false) {
            Report report;
            try (progress) {
                progress.restart();
                report = publisher.publish();
            }
            publishing.show(report, publisher);
            if (first && Publishing.isHopeless(report, publisher)) {
                return ExitStatus.WRONG_USAGE;
            }
            int files = report.written();
            publishing.say(
                    "wrote " + files + (files == 1 ? " file" : " files") + "; watching for changes (Ctrl-C ends it)");
            do {
                if (!Publishing.pause()) {
                    return publishing.status(report, null);
                }
            } while (!publisher.outdated());
        }
    }
}
