package dev.podbind.cli;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.Backend;
import dev.podbind.backend.Job;
import dev.podbind.backend.Medium;
import dev.podbind.backend.Renderer;
import dev.podbind.backend.Repertoire;
import dev.podbind.backend.Settings;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.options.OutputSettings;
import dev.podbind.internal.read.Readers;
import dev.podbind.internal.read.source.ReadOptions;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.read.source.Source;
import dev.podbind.internal.stages.Pipeline;
import dev.podbind.internal.stages.resolve.ChapterSource;
import dev.podbind.layout.Image;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Publication;
import dev.podbind.man.ManBackend;
import dev.podbind.pdf.FoBackend;
import dev.podbind.pdf.PdfBackend;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Publishes a few lines to nowhere on another core, while the command line and the input are read. Half of a short run
 * goes on loading and linking classes, and this does that ahead of the real work.
 */
final class ClassPreloader extends Thread {
    private static final String FILE = "tea.pod";
    private static final String SAMPLE = """
            =head1 NAME

            tea - a few lines

            =head1 TEXT

            B<Bold>, I<italic>, C<code>, E<lt>, L</TEXT>, L<Tea::Pot>.X<tea>

            =over

            =item term

                my $cup = pour("tea");

            =back

            =over

            =item *

            A bullet.

            =back
            """;

    private final List<String> words;

    ClassPreloader(List<String> words) {
        super("podbind-preloader");
        this.words = words;
        setDaemon(true);
    }

    static void startIfUseful(List<String> words) {
        if (!words.isEmpty()
                && List.of("build", "pod2man", "show").contains(words.get(0))
                && Runtime.getRuntime().availableProcessors() > 1) {
            new ClassPreloader(words).start();
        }
    }

    @Override
    public void run() {
        try {
            perform(new Nowhere());
        } catch (IOException | RuntimeException | Error reportedByTheRealWork) {
            // Whatever is broken here, the real work meets too.
        }
    }

    void perform(Nowhere job) throws IOException {
        Document document = Readers.read(FILE, SAMPLE.getBytes(StandardCharsets.UTF_8), ReadOptions.USUAL, job, job);
        Backend backend = likelyBackend();
        Renderer renderer = backend == null ? null : backend.open(Settings.USUAL);
        Publication publication = Pipeline.layOut(
                List.of(new ChapterSource(document, FILE, new ManualPage("tea", "1"), job, "")),
                OutputSettings.usual("preloaded", Instant.EPOCH),
                renderer == null ? Medium.flowing(Repertoire.ANY) : renderer.medium(),
                job);
        if (renderer != null) {
            renderer.write(publication, job);
        }
    }

    /** A wrong guess costs only the gain. The PDF backend loads FOP ahead by itself, and no second thread may. */
    private @Nullable Backend likelyBackend() {
        if (words.get(0).equals("pod2man")) {
            return new ManBackend();
        }
        for (Backend backend : Main.bundledBackends()) {
            for (String word : words) {
                if (word.equals(backend.format()) || backend.recognises(word)) {
                    return backend instanceof PdfBackend || backend instanceof FoBackend ? null : backend;
                }
            }
        }
        return null;
    }

    /** Has no files to give, and keeps nothing that it is given. */
    static class Nowhere implements Job, Resources, Consumer<Diagnostic> {
        @Override
        public OutputStream stream() {
            return OutputStream.nullOutputStream();
        }

        @Override
        public void attach(String path, byte[] content) {}

        @Override
        public void report(Diagnostic diagnostic) {}

        @Override
        public void accept(Diagnostic diagnostic) {
            report(diagnostic);
        }

        @Override
        public Optional<Image> picture(String reference, Position position) {
            return Optional.empty();
        }

        @Override
        public void progress(int done, int total) {}

        @Override
        public Source text(String path, Position from) throws Unavailable {
            throw new Unavailable("the preloader reads no file");
        }

        @Override
        public byte[] bytes(String path, Position from, int mostBytes) throws Unavailable {
            throw new Unavailable("the preloader reads no file");
        }
    }
}
