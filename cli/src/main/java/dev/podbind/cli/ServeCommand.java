package dev.podbind.cli;

import dev.podbind.backend.Backend;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.options.Usage;
import dev.podbind.internal.preview.Preview;
import dev.podbind.internal.preview.PreviewServer;
import dev.podbind.internal.run.Publisher;
import dev.podbind.internal.run.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** {@code podbind serve}. */
final class ServeCommand {
    static final int USUAL_PORT = 8000;
    private static final int LAST_PORT = 65_535;

    private final Publishing publishing;
    private volatile boolean built;
    private volatile boolean hopeless;

    private ServeCommand(Publishing publishing) {
        this.publishing = publishing;
    }

    static int run(Arguments arguments, List<Backend> backends, Console console) {
        if (arguments.operands().contains(Path.of("-"))) {
            throw Usage.wrong("serve works on files, not on standard input");
        }
        int port = arguments.number(Command.PORT, 0, LAST_PORT, USUAL_PORT);
        Publishing publishing = new Publishing(arguments, console);
        ServeCommand command = new ServeCommand(publishing);
        Preview preview = new Preview(
                publishing.request(), publishing.environment((work, done, total) -> {}), backends, command::built);
        try (PreviewServer server = new PreviewServer(preview, port)) {
            console.print(server.address() + "\n");
            do {
                preview.refresh();
            } while (!command.hopeless && Publishing.pause());
            return command.hopeless ? ExitStatus.WRONG_USAGE : ExitStatus.DONE;
        } catch (IOException failure) {
            throw new Refusal(DiagnosticCode.UNWRITABLE_OUTPUT
                    .error(Usage.PROGRAM, "cannot listen on port " + port + ": " + FileAccess.reason(failure))
                    .withHint("choose another with --port, or any free one with --port 0"));
        }
    }

    private void built(Report report, Publisher publisher) {
        publishing.show(report, publisher);
        hopeless = !built && Publishing.isHopeless(report, publisher);
        built = true;
        if (!hopeless) {
            publishing.say((report.complete() ? "the site is up to date" : "the site could not be built")
                    + "; watching for changes (Ctrl-C ends it)");
        }
    }
}
