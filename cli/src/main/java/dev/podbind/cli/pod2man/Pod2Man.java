package dev.podbind.cli.pod2man;

import dev.podbind.Diagnostic;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.run.output.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The command: it converts each pair of input and output, and stops where pod2man would. */
public final class Pod2Man {
    private static final int NO_DOCUMENTATION = 1;
    private static final String STANDARD_STREAM = "-";

    private final Arguments arguments;
    private final Choices choices;
    private final Map<String, String> environment;
    private final InputStream in;
    private final PrintStream out;
    private final PrintStream err;

    private Pod2Man(
            Arguments arguments, Map<String, String> environment, InputStream in, PrintStream out, PrintStream err)
            throws Stop {
        this.arguments = arguments;
        this.choices = Choices.of(arguments);
        this.environment = environment;
        this.in = in;
        this.out = out;
        this.err = err;
    }

    /** Runs the command and returns its exit status. */
    public static int run(
            List<String> arguments, Map<String, String> environment, InputStream in, PrintStream out, PrintStream err) {
        try {
            Arguments parsed = Arguments.of(arguments);
            if (parsed.has(Flag.HELP)) {
                out.print(help());
                requireWritten(out);
                return 0;
            }
            return new Pod2Man(parsed, environment, in, out, err).convertAll();
        } catch (Stop stop) {
            err.println("pod2man: " + stop.getMessage());
            return stop.status();
        } catch (Refusal refusal) {
            err.println(refusal.diagnostic());
            return Stop.DIED;
        }
    }

    private static String help() {
        try (InputStream text = Objects.requireNonNull(Pod2Man.class.getResourceAsStream("help.txt"))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private int convertAll() throws Stop {
        List<String> files = arguments.files();
        int status = 0;
        for (int i = 0; i == 0 || i < files.size(); i += 2) {
            String input = file(files, i);
            String output = file(files, i + 1);
            if (arguments.has(Flag.VERBOSE) && !output.isEmpty()) {
                out.println("  " + output);
                requireWritten(out);
            }
            if (!convert(input, output)) {
                err.println("pod2man: unable to format " + (input.isEmpty() ? "standard input" : input));
                status = arguments.has(Flag.PERM_RW) ? status : NO_DOCUMENTATION;
            }
        }
        return status;
    }

    /** Returns the file's name, or nothing for a standard stream. */
    private static String file(List<String> files, int index) {
        return index >= files.size() || files.get(index).equals(STANDARD_STREAM) ? "" : files.get(index);
    }

    /** Returns whether the input has documentation. */
    private boolean convert(String input, String output) throws Stop {
        InputFile source = InputFile.read(input, in);
        Errata errata = new Errata();
        byte[] page =
                PageMaker.make(source, Headers.of(input, source.modified(), arguments, environment), choices, errata);
        if (page.length == 0) {
            return false;
        }
        if (choices.errors() != Choices.Errors.NONE) {
            print(errata.warnings());
        }
        if (choices.errors() == Choices.Errors.DIE || choices.errors() == Choices.Errors.STDERR) {
            print(errata.errors());
        }
        boolean dies =
                choices.errors() == Choices.Errors.DIE && !errata.errors().isEmpty();
        if (output.isEmpty()) {
            // Even before dying: "pod2man x | gzip" ignores the status, and would ship an empty page.
            writeToStandardOutput(page);
        } else if (!dies) {
            write(page, output, input);
        }
        if (dies) {
            throw new Stop(Stop.DIED, "POD document had syntax errors; --errors=stderr publishes it all the same");
        }
        return true;
    }

    private void print(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            err.println(diagnostic);
        }
    }

    private void writeToStandardOutput(byte[] page) throws Stop {
        out.write(page, 0, page.length);
        requireWritten(out);
    }

    private static void requireWritten(PrintStream out) throws Stop {
        if (out.checkError()) {
            throw new Stop(Stop.BAD_FILE, "cannot write to standard output");
        }
    }

    private void write(byte[] page, String output, String input) throws Stop {
        try {
            Path path = Path.of(output);
            if (!input.isEmpty() && Files.isRegularFile(path) && Files.isSameFile(path, Path.of(input))) {
                throw new Stop(Stop.BAD_FILE, "cannot write " + output + ": it is the input");
            }
            try (OutputFile file = OutputFile.create(path)) {
                file.stream().write(page);
                file.commit();
            }
            if (choices.mode() != null
                    && Files.isRegularFile(path)
                    && path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(path, choices.mode());
            }
        } catch (IOException failure) {
            throw new Stop(Stop.BAD_FILE, "cannot write " + output + ": " + FileAccess.reason(failure));
        } catch (InvalidPathException invalid) {
            throw new Stop(Stop.BAD_FILE, "cannot write " + output + ": no file can have this name");
        }
    }
}
