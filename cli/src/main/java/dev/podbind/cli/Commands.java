package dev.podbind.cli;

import dev.podbind.backend.Backend;
import dev.podbind.internal.options.Usage;
import dev.podbind.internal.run.Report;
import dev.podbind.internal.run.StarterBook;
import dev.podbind.internal.stages.assemble.Version;
import dev.podbind.theme.BuiltInThemes;
import java.io.File;
import java.nio.file.Path;
import java.util.List;

/** Chooses the command, and carries out the small ones. */
final class Commands {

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
            case "serve" -> run(Command.serve(backends), rest);
            case "show" -> run(Command.show(), rest);
            case "init" -> run(Command.init(), rest);
            case "theme" -> theme(rest);
            case "completions" -> print(help(true).completions());
            case "help", "-h", "--help" -> print(help(false).of(rest.isEmpty() ? "" : rest.get(0)));
            case "-V", "--version" -> print("podbind " + Version.NUMBER + "\n");
            default -> throw Usage.wrong("there is no command \"" + name + "\"; " + commandHint(name));
        };
    }

    private static String commandHint(String word) {
        String nearest = Usage.suggestion(
                word, List.of("build", "check", "serve", "show", "init", "theme", "pod2man", "completions"));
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
            case "build" -> BuildCommand.run(arguments, backends, console);
            case "check" -> CheckCommand.run(arguments, backends, console);
            case "serve" -> ServeCommand.run(arguments, backends, console);
            case "show" -> ShowCommand.run(arguments, console);
            default -> init(arguments);
        };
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

    private Help help(boolean forCompletion) {
        return new Help(
                List.of(
                        Command.build(backends),
                        Command.check(backends),
                        Command.serve(backends),
                        Command.show(),
                        Command.init()),
                forCompletion);
    }

    private int print(String text) {
        console.print(text);
        return ExitStatus.DONE;
    }
}
