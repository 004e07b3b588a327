package dev.podbind.cli;

import dev.podbind.backend.Backend;
import dev.podbind.backend.Option;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.options.OptionValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A subcommand, as data: the help, the completions and the parser all work from it.
 *
 * @param operand what the help calls the words that are no flags
 * @param sections the flags, under their headings in the help
 */
record Command(
        String name,
        String summary,
        String operand,
        String operandHelp,
        Map<String, List<Flag>> sections,
        List<String> examples) {
    static final Flag TO = new Flag(
            "--to",
            List.of("-t", "--to"),
            "FORMAT,...",
            List.of(),
            false,
            true,
            "pdf, epub, man, latex, markdown, html or fo. Default: by the suffix of -o, else the first four.");
    static final Flag OUTPUT = Flag.valued(
            "FILE|DIR|-",
            List.of(),
            "A file with a format's suffix, a folder, or - for standard output. Default: out.",
            "-o",
            "--output");
    static final Flag EACH = Flag.toggle("Make one output for each input, instead of a book.", "--each");
    static final Flag WATCH = Flag.toggle("Keep running, and build again after each change.", "--watch");
    static final Flag JSON = Flag.toggle("The same as --report json.", "--json");
    static final Flag REPORT = Flag.valued(
            "text|json|github|sarif",
            List.of("text", "json", "github", "sarif"),
            "The form of the diagnostics. All but text go to standard output. Default: text.",
            "--report");
    static final Flag COVERAGE =
            Flag.toggle("Warn of each public routine that the documentation does not describe.", "--coverage");
    static final Flag VERIFY =
            Flag.toggle("Write nothing, and exit with 1 if an output on disk is out of date.", "--verify");
    static final Flag PORT = Flag.valued(
            "N",
            List.of(),
            "The port to listen on, or 0 for any free one. Default: " + ServeCommand.USUAL_PORT + ".",
            "--port");
    static final Flag IN = new Flag(
            "--in",
            List.of("--in"),
            "DIR",
            List.of(),
            false,
            true,
            "A folder to look in first; repeat it for several.");
    static final Flag WIDTH =
            Flag.valued("N", List.of(), "The columns of a line. Default: the terminal's, else 80.", "--width");
    static final Flag STRICT = Flag.toggle(
            "Also report matters of style and links to missing modules, and exit with 1 after a warning.", "--strict");
    static final Flag FROM = Flag.valued(
            "pod|pod6|rakudoc|markdown",
            List.of("pod", "pod6", "rakudoc", "markdown"),
            "The dialect. Default: by each file's suffix and content.",
            "--from");
    static final Flag ROOT = Flag.valued(
            "DIR",
            List.of(),
            "Let documents place files from anywhere under DIR, not only under their own folder.",
            "--root");
    static final Flag FAIL_ON = Flag.valued(
            "error|warning",
            List.of("error", "warning"),
            "Exit with 1 after a diagnostic that is this bad or worse.",
            "--fail-on");
    static final Flag QUIET =
            Flag.toggle("Print no diagnostics, unless the command cannot be carried out.", "-q", "--quiet");

    private static final String INPUT_HELP =
            "A document, a folder of them, a book.toml, or - for standard input. Default: the current folder.";

    /** Returns a command's own flags, and then those of the book and of each format. */
    private static Map<String, List<Flag>> withOptions(List<Flag> own, List<Backend> backends) {
        Map<String, List<Flag>> sections = new LinkedHashMap<>();
        sections.put("Options", own);
        for (Map.Entry<String, List<Option>> table : new OptionValues(backends, new FileAccess(), ignored -> {})
                .tables()
                .entrySet()) {
            List<Flag> flags = new ArrayList<>();
            for (Option option : table.getValue()) {
                flags.add(Flag.of(table.getKey(), option));
            }
            sections.put(
                    table.getKey().isEmpty() ? "The book (these override book.toml)" : "For " + table.getKey(), flags);
        }
        return sections;
    }

    static Command build(List<Backend> backends) {
        List<String> examples = List.of(
                "podbind build tea.pod                   all four formats, in out/",
                "podbind build tea.pod -o tea.pdf        one file",
                "podbind build docs/ --title 'On Tea'    a folder as one book",
                "podbind build . -t man -o man/          a distribution's man pages",
                "podbind build . -o README.md            its main module, as Markdown");
        return new Command(
                "build",
                "Publish documents as PDF, EPUB, man pages, LaTeX, Markdown or HTML.",
                "INPUT",
                INPUT_HELP,
                withOptions(List.of(TO, OUTPUT, EACH, WATCH, VERIFY, FROM, ROOT, FAIL_ON, QUIET), backends),
                examples);
    }

    static Command check(List<Backend> backends) {
        return new Command(
                "check",
                "Report faults in markup, links and options. Exits with 1 if there is an error.",
                "INPUT",
                INPUT_HELP,
                withOptions(List.of(STRICT, COVERAGE, REPORT, JSON, FROM, ROOT, FAIL_ON, QUIET), backends),
                List.of("podbind check lib/ --fail-on warning", "podbind check . --coverage --report github"));
    }

    static Command serve(List<Backend> backends) {
        return new Command(
                "serve",
                "Show the site on this machine while you write, and reload it after each change.",
                "INPUT",
                "A document, a folder of them, or a book.toml. Default: the current folder.",
                withOptions(List.of(PORT, FROM, ROOT, QUIET), backends),
                List.of("podbind serve", "podbind serve docs/ --port 0"));
    }

    static Command show() {
        return new Command(
                "show",
                "Read a file, a module or one of its entries in the terminal.",
                "NAME",
                "A file, a module, or an entry such as Str.split or Tea::Pot/pour.",
                Map.of("Options", List.of(IN, WIDTH)),
                List.of("podbind show Tea::Pot", "podbind show perlfunc/open", "podbind show Str.split --in doc/"));
    }

    static Command init() {
        return new Command(
                "init",
                "Write a first book.toml that lists a folder's documents.",
                "FOLDER",
                "The folder. Default: the current one.",
                Map.of(),
                List.of("podbind init docs"));
    }

    List<Flag> flags() {
        List<Flag> flags = new ArrayList<>();
        for (List<Flag> section : sections.values()) {
            flags.addAll(section);
        }
        return flags;
    }
}
