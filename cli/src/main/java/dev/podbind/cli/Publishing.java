package dev.podbind.cli;

import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.Severity;
import dev.podbind.internal.run.Environment;
import dev.podbind.internal.run.Publisher;
import dev.podbind.internal.run.Report;
import dev.podbind.internal.run.Request;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the commands that read a book have in common. */
final class Publishing {
    private static final long WATCH_MILLIS = 100;

    private final Arguments arguments;
    private final Console console;

    Publishing(Arguments arguments, Console console) {
        this.arguments = arguments;
        this.console = console;
    }

    Request request() {
        String output = arguments.has(Command.OUTPUT) ? arguments.value(Command.OUTPUT) : null;
        if (output != null) {
            Arguments.path(output);
        }
        return new Request(
                arguments.operands(),
                arguments.has(Command.TO)
                        ? List.of(arguments.value(Command.TO).replace('\n', ',').split(",", -1))
                        : List.of(),
                output,
                arguments.has(Command.EACH),
                arguments.has(Command.FROM)
                        ? Dialect.valueOf(arguments.value(Command.FROM).toUpperCase(Locale.ROOT))
                        : null,
                arguments.has(Command.ROOT) ? Arguments.path(arguments.value(Command.ROOT)) : null,
                arguments.options());
    }

    Environment environment(Environment.Progress progress) {
        return new Environment(console.in(), console.out(), console.environment(), Clock.systemUTC(), progress);
    }

    void show(Report report, Publisher publisher) {
        List<Diagnostic> shown = arguments.has(Command.QUIET) ? report.failures() : report.diagnostics();
        if (console.interactive()) {
            DiagnosticPrinter.withSource(shown, publisher.sourceLines(), console.err());
        } else {
            DiagnosticPrinter.text(shown, console.err());
        }
    }

    /** Tells the user how things stand, unless they asked for quiet. */
    void say(String message) {
        if (!arguments.has(Command.QUIET)) {
            console.err().println("podbind: " + message);
        }
    }

    int status(Report report, @Nullable Severity failOn) {
        return ExitStatus.of(
                report,
                arguments.has(Command.FAIL_ON)
                        ? Severity.valueOf(arguments.value(Command.FAIL_ON).toUpperCase(Locale.ROOT))
                        : failOn);
    }

    /** Whether a first run failed for a wrong flag, which no edit can cure. What a file has caused does not count. */
    static boolean isHopeless(Report report, Publisher publisher) {
        return ExitStatus.of(report, null) == ExitStatus.WRONG_USAGE && !publisher.optionsNameFiles();
    }

    /** Waits until it is time to look for changes again, and returns false if the thread is to stop. Looking works on every file system. */
    static boolean pause() {
        try {
            Thread.sleep(WATCH_MILLIS);
            return true;
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
