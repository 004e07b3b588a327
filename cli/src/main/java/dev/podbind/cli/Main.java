package dev.podbind.cli;

import dev.podbind.backend.Backend;
import dev.podbind.cli.pod2man.Pod2Man;
import dev.podbind.epub.EpubBackend;
import dev.podbind.html.HtmlBackend;
import dev.podbind.internal.options.Usage;
import dev.podbind.internal.run.Publisher;
import dev.podbind.internal.run.Report;
import dev.podbind.latex.LatexBackend;
import dev.podbind.man.ManBackend;
import dev.podbind.markdown.MarkdownBackend;
import dev.podbind.pdf.FoBackend;
import dev.podbind.pdf.PdfBackend;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.List;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        LibraryLogs.silence();
        ClassPreloader.startIfUseful(List.of(arguments));
        PrintStream err = new PrintStream(
                new FileOutputStream(FileDescriptor.err), true, Console.errorEncoding(System.getProperties()));
        // Java 17 cannot ask whether standard error is a terminal, so the launcher says.
        boolean interactive = Boolean.getBoolean("podbind.terminal");
        System.exit(run(
                List.of(arguments),
                new Console(
                        System.in,
                        new FileOutputStream(FileDescriptor.out),
                        err,
                        System.getenv(),
                        interactive,
                        Integer.getInteger("podbind.columns", 0))));
    }

    static int run(List<String> arguments, Console console) {
        int[] status = {ExitStatus.FAILED};
        Report report = new Report();
        report.attempt(Usage.PROGRAM.file(), () -> status[0] = dispatch(arguments, console));
        DiagnosticPrinter.text(report.diagnostics(), console.err());
        return report.complete() ? status[0] : ExitStatus.of(report, null);
    }

    private static int dispatch(List<String> arguments, Console console) {
        if (!arguments.isEmpty() && arguments.get(0).equals("pod2man")) {
            List<String> rest = arguments.subList(1, arguments.size());
            return Pod2Man.run(rest, console.environment(), console.in(), console.text(), console.err());
        }
        return new Commands(backends(), console).run(arguments);
    }

    /** A search of the class path opens every jar, which takes longer than a small page does. */
    private static List<Backend> backends() {
        boolean onlyOurs = !System.getProperty("java.class.path", "").contains(File.pathSeparator);
        return onlyOurs ? bundledBackends() : Publisher.installedBackends();
    }

    static List<Backend> bundledBackends() {
        return List.of(
                new PdfBackend(),
                new FoBackend(),
                new EpubBackend(),
                new ManBackend(),
                new LatexBackend(),
                new MarkdownBackend(),
                new HtmlBackend());
    }
}
