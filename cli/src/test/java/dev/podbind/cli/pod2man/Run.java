package dev.podbind.cli.pod2man;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.opentest4j.TestAbortedException;

/** What a run of podbind's pod2man, or of an installed program, left behind. */
record Run(int status, String out, String err) {
    static Run ours(Map<String, String> environment, String input, List<String> arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Pod2Man.run(
                arguments,
                environment,
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    static Run ours(String input, String... arguments) {
        return ours(Map.of(), input, List.of(arguments));
    }

    /** Runs a program. If it is missing, the test is skipped, unless it runs in CI. */
    static Run installed(String program, String input, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(program));
        command.addAll(arguments);
        Path in = Files.writeString(Files.createTempFile("pod2man", ".in"), input);
        Path err = Files.createTempFile("pod2man", ".err");
        try {
            Process process =
                    start(new ProcessBuilder(command).redirectInput(in.toFile()).redirectError(err.toFile()));
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Run(process.waitFor(), out, new String(Files.readAllBytes(err), UTF_8));
        } finally {
            Files.delete(in);
            Files.delete(err);
        }
    }

    private static Process start(ProcessBuilder builder) throws IOException {
        builder.environment().keySet().removeAll(List.of("SOURCE_DATE_EPOCH", "POD_MAN_DATE"));
        builder.environment().put("LC_ALL", "C.UTF-8");
        try {
            return builder.start();
        } catch (IOException missing) {
            throw lacking(builder.command().get(0));
        }
    }

    static RuntimeException lacking(String what) {
        if ("true".equals(System.getenv("CI"))) {
            throw new AssertionError(what + " is not installed");
        }
        return new TestAbortedException(what + " is not installed");
    }

    /** Returns the arguments of {@code .TH}, with a bar between them. */
    String title() {
        String line =
                out.lines().filter(each -> each.startsWith(".TH ")).findFirst().orElseThrow();
        return line.substring(".TH \"".length(), line.length() - 1).replace("\" \"", "|");
    }

    /** Returns the page as a very wide terminal shows it. */
    String shown() throws IOException, InterruptedException {
        return installed("groff", out, List.of("-Kutf8", "-t", "-man", "-Tutf8", "-rLL=9000n", "-P-cbou"))
                .out();
    }
}
