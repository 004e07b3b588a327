package dev.podbind.cli;

import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.Severity;
import dev.podbind.backend.Backend;
import dev.podbind.internal.options.Usage;
import dev.podbind.internal.run.Environment;
import dev.podbind.internal.run.Publisher;
import dev.podbind.internal.run.Report;
import dev.podbind.internal.run.Request;
import dev.podbind.internal.run.StarterBook;
import dev.podbind.internal.stages.assemble.Version;
import dev.podbind.theme.BuiltInThemes;
import java.io.File;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Carries out the commands. */
final class Commands {
    private static final long WATCH_MILLIS = 200;

    private final List<Backend> backends;
    private final Console console;

    Commands(List<Backend> backends, Console console) {
        this.backends = backends;
        this.console = console;
    }

    int run(List<String> words) {
        if (words.isEmpty()) {
            console.err().print(help(false).of(""));
            return ExitStatus.WRONG_USAGE;
        }
        String name = words.get(0);
        List<String> rest = words.subList(1, words.size());
        return switch (name) {
            case "build" -> run(Command.build(backends), rest);
            case "check" -> run(Command.check(backends), rest);
            case "init" -> run(Command.init(), rest);
            case "theme" -> theme(rest);
            case "completions" -> print(help(true).completions());
            case "help", "-h", "--help" -> print(help(false).of(rest.isEmpty() ? "" : rest.get(0)));
            case "-V", "--version" -> print("podbind " + Version.NUMBER + "\n");
            default -> throw Usage.wrong("there is no command \"" + name + "\"; " + commandHint(name));
        };
    }

    private static String commandHint(String word) {
        String nearest = Usage.suggestion(word, List.of("build", "check", "init", "theme", "pod2man", "completions"));
        if (word.startsWith("-")) {
            return "flags go after a command, as in: podbind build " + word;
        }
        boolean input = word.contains(".") || word.contains("/") || (!nearest.endsWith("?") && new File(word).exists());
        return input ? "to publish it, run: podbind build " + word : nearest;
    }

    private int run(Command command, List<String> words) {
        Arguments arguments = new Arguments(command, words);
        if (arguments.wantsHelp()) {
            return print(help(false).of(command.name()));
        }
        return switch (command.name()) {
            case "build" -> build(arguments);
            case "check" -> check(arguments);
            default -> init(arguments);
        };
    }

    private int build(Arguments arguments) {
        boolean watch = arguments.has(Command.WATCH);
        if (watch
                && (arguments.operands().contains(Path.of("-"))
                        || arguments.value(Command.OUTPUT).equals(Request.STANDARD_OUTPUT))) {
            throw Usage.wrong("--watch works on files, not on standard input or output");
        }
        ProgressDisplay progress = new ProgressDisplay(console);
        Publisher publisher = publisher(arguments, progress);
        for (boolean first = true; ; first = false) {
            Report report;
            try (progress) {
                progress.restart();
                report = publisher.publish();
            }
            show(report, arguments, publisher);
            int status = ExitStatus.of(report, severity(arguments, null));
            if (!watch
                    && console.interactive()
                    && !arguments.has(Command.QUIET)
                    && !report.outputs().isEmpty()) {
                console.err().println("podbind: " + BuildSummary.of(report.outputs()));
            }
            // A wrong flag ends a watch, since no edit can cure it. What a file has caused does not.
            if (!watch || (first && status == ExitStatus.WRONG_USAGE && !publisher.optionsNameFiles())) {
                return status;
            } else if (!arguments.has(Command.QUIET)) {
                int files = report.outputs().size();
                console.err()
                        .println("podbind: wrote " + files + (files == 1 ? " file" : " files")
                                + "; watching for changes (Ctrl-C ends it)");
            }
            if (!awaitChange(publisher)) {
                return status;
            }
        }
    }

    /** Polls, because that works on every file system and for files that do not exist yet. */
    private static boolean awaitChange(Publisher publisher) {
        try {
            do {
                Thread.sleep(WATCH_MILLIS);
            } while (!publisher.outdated());
            return true;
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private int check(Arguments arguments) {
        Publisher publisher = publisher(arguments, new ProgressDisplay(console));
        Report report = publisher.check(arguments.has(Command.STRICT));
        if (arguments.has(Command.JSON)) {
            console.print(DiagnosticPrinter.json(report.diagnostics()));
        } else {
            show(report, arguments, publisher);
        }
        return ExitStatus.of(
                report, severity(arguments, arguments.has(Command.STRICT) ? Severity.WARNING : Severity.ERROR));
    }

    private int init(Arguments arguments) {
        if (arguments.operands().size() > 1) {
            throw Usage.wrong("init takes one folder");
        }
        Report report = new Report();
        Path folder = arguments.operands().get(0);
        Path manifest = StarterBook.write(folder, report);
        DiagnosticPrinter.text(report.diagnostics(), console.err());
        console.err().println("podbind: wrote " + manifest + "; publish it with: podbind build " + manifest);
        return ExitStatus.DONE;
    }

    private int theme(List<String> words) {
        String name = words.isEmpty() ? BuiltInThemes.DEFAULT : words.get(0);
        if (name.equals("-h") || name.equals("--help")) {
            return print(help(false).of("theme"));
        } else if (words.size() > 1) {
            throw Usage.wrong("theme takes one name");
        } else if (!BuiltInThemes.NAMES.contains(name)) {
            throw Usage.wrong("no theme \"" + name + "\" is built in; " + Usage.suggestion(name, BuiltInThemes.NAMES));
        }
        return print(BuiltInThemes.text(name));
    }

    private Publisher publisher(Arguments arguments, Environment.Progress progress) {
        String output = arguments.has(Command.OUTPUT) ? arguments.value(Command.OUTPUT) : null;
        if (output != null) {
            Arguments.path(output);
        }
        Request request = new Request(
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
        return new Publisher(
                request,
                new Environment(console.in(), console.out(), console.environment(), Clock.systemUTC(), progress),
                backends);
    }

    private static @Nullable Severity severity(Arguments arguments, @Nullable Severity otherwise) {
        return !arguments.has(Command.FAIL_ON)
                ? otherwise
                : Severity.valueOf(arguments.value(Command.FAIL_ON).toUpperCase(Locale.ROOT));
    }

    private void show(Report report, Arguments arguments, Publisher publisher) {
        List<Diagnostic> shown = arguments.has(Command.QUIET) ? report.failures() : report.diagnostics();
        if (console.interactive()) {
            DiagnosticPrinter.withSource(shown, publisher.sourceLines(), console.err());
        } else {
            DiagnosticPrinter.text(shown, console.err());
        }
    }

    private Help help(boolean forCompletion) {
        return new Help(List.of(Command.build(backends), Command.check(backends), Command.init()), forCompletion);
    }

    private int print(String text) {
        console.print(text);
        return ExitStatus.DONE;
    }
}
