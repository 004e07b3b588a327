package dev.podbind.cli;

import dev.podbind.theme.BuiltInThemes;
import java.io.File;
import java.util.List;
import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Writes the help and the shell completions, with picocli. */
final class Help {
    private static final int WIDTH = 100;
    private static final int FLAG_COLUMN = 32;

    private final CommandLine program;

    /** Picocli completes only the plain form of a switch, so for completions each --no- form is a flag of its own. */
    Help(List<Command> commands, boolean forCompletion) {
        CommandSpec root = CommandSpec.create().name("podbind").mixinStandardHelpOptions(true);
        root.usageMessage()
                .customSynopsis("podbind COMMAND [OPTION]... INPUT...")
                .description(
                        "Publishes Pod, RakuDoc and Markdown as PDF, EPUB, man pages, LaTeX, Markdown or HTML.", "")
                .commandListHeading("%nCommands:%n")
                .footer(
                        "",
                        "podbind COMMAND --help describes a command.",
                        "Exit status: 0 done, 1 failed, 2 wrong usage.");
        for (Command command : commands) {
            root.addSubcommand(command.name(), spec(command, forCompletion));
        }
        CommandSpec theme = described("Print a built-in theme, as a start for your own.");
        theme.usageMessage().customSynopsis("podbind theme [" + String.join("|", BuiltInThemes.NAMES) + "]");
        root.addSubcommand("theme", theme);
        root.addSubcommand("pod2man", described("Stand in for Perl's pod2man, with all its options."));
        root.addSubcommand("completions", described("Print a completion script for bash and zsh."));
        program = new CommandLine(root).setUsageHelpWidth(WIDTH).setUsageHelpLongOptionsMaxWidth(FLAG_COLUMN);
    }

    /** Returns the help of a command, or of the program if there is none of this name. */
    String of(String command) {
        return program.getSubcommands().getOrDefault(command, program).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    String completions() {
        return AutoComplete.bash("podbind", program);
    }

    private static CommandSpec described(String summary) {
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage().description(summary, "");
        return spec;
    }

    private static CommandSpec spec(Command command, boolean forCompletion) {
        CommandSpec spec = described(command.summary());
        boolean many = !command.sections().isEmpty();
        spec.usageMessage()
                .customSynopsis("podbind " + command.name() + (many ? " [OPTION]... " : " ") + command.operand()
                        + (command.operand().equals("INPUT") ? "..." : ""))
                .sortOptions(false)
                .footerHeading("%nExamples:%n")
                .footer(command.examples().stream()
                        .map(example -> "  " + example)
                        .toArray(String[]::new));
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel(command.operand())
                .arity("1..*")
                .index("0..*")
                .hideParamSyntax(true)
                .type(File[].class)
                .description(command.operandHelp())
                .build());
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        int order = 0;
        for (Map.Entry<String, List<Flag>> section : command.sections().entrySet()) {
            ArgGroupSpec.Builder group =
                    ArgGroupSpec.builder().validate(false).order(order).heading("%n" + section.getKey() + ":%n");
            for (Flag flag : section.getValue()) {
                OptionSpec.Builder option = option(flag).order(order++);
                if (forCompletion && flag.negatable()) {
                    option.negatable(false).names(flag.names().get(0), flag.negatedName());
                }
                group.addArg(option.build());
            }
            if (!section.getValue().isEmpty()) {
                spec.addArgGroup(group.build());
            }
        }
        return spec;
    }

    private static OptionSpec.Builder option(Flag flag) {
        OptionSpec.Builder option = OptionSpec.builder(flag.names().toArray(String[]::new))
                .description(flag.help().replace("%", "%%"));
        if (flag.label().isEmpty()) {
            return option.type(boolean.class).negatable(flag.negatable());
        }
        boolean path = flag.label().contains("FILE") || flag.label().contains("DIR");
        option.paramLabel(flag.label()).type(path ? File.class : String.class);
        List<String> words = flag.equals(Command.TO)
                ? List.of("pdf", "epub", "man", "latex", "markdown", "html", "fo")
                : flag.choices();
        return words.isEmpty() ? option : option.completionCandidates(words);
    }
}
