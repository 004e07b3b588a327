package dev.podbind.internal.preview;

import dev.podbind.Diagnostic;
import dev.podbind.Severity;
import dev.podbind.backend.Backend;
import dev.podbind.internal.run.Environment;
import dev.podbind.internal.run.Excerpt;
import dev.podbind.internal.run.MessageText;
import dev.podbind.internal.run.Publisher;
import dev.podbind.internal.run.Report;
import dev.podbind.internal.run.Request;
import dev.podbind.internal.run.SourceLines;
import dev.podbind.internal.run.output.MemorySink;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The site and the PDF of some inputs, kept in memory and brought up to date when they are asked for. */
public final class Preview {
    /** Hears of each build of the site. */
    public interface Listener {
        void built(Report report, Publisher publisher);
    }

    /** The PDF, or if it could not be made, the reasons. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Pdf(byte @Nullable [] bytes, List<Diagnostic> failures) {}

    private static final String PDF = "book.pdf";

    private final Publisher site;
    private final Publisher book;
    private final Listener listener;
    private final MemorySink files = new MemorySink();
    private final Object pdfLock = new Object();

    /** With the time of its start, a page that is open notices a new server too. */
    private final String run = Long.toString(System.currentTimeMillis(), Character.MAX_RADIX);

    private int builds;
    private int goodBuilds;
    private String diagnostics = "[]";
    private @Nullable Pdf pdf;

    /** The request's formats and output are not looked at. */
    public Preview(Request request, Environment environment, List<Backend> backends, Listener listener) {
        this.site = new Publisher(request.as("html", "preview/"), environment, backends).forRepeatedRuns();
        this.book = new Publisher(request.as("pdf", PDF), environment, backends);
        this.listener = listener;
    }

    /** Builds the site, unless nothing has changed since the last time. A build that fails leaves the last good site. */
    public synchronized void refresh() {
        if (builds > 0 && !site.outdated()) {
            return;
        }
        Report report = site.publish(files);
        builds++;
        goodBuilds += report.outputs().isEmpty() ? 0 : 1;
        diagnostics = json(report.diagnostics(), site.sourceLines());
        listener.built(report, site);
    }

    /** A file of the site, with the version of the site that it is of. */
    @SuppressWarnings("ArrayRecordComponent")
    record Page(byte @Nullable [] bytes, String version) {}

    synchronized Page read(String path) {
        return new Page(files.read(path), version());
    }

    /** Returns JSON with the version of the site, and the diagnostics of the last build. */
    synchronized String status() {
        return "{\"version\": \"" + version() + "\", \"diagnostics\": " + diagnostics + "}";
    }

    private String version() {
        return run + "-" + goodBuilds;
    }

    /** It takes seconds, so it has a lock of its own, and pages are served meanwhile. */
    Pdf pdf() {
        synchronized (pdfLock) {
            if (pdf == null || book.outdated()) {
                MemorySink made = new MemorySink();
                Report report = book.publish(made);
                pdf = new Pdf(made.read(PDF), report.failures());
            }
            return pdf;
        }
    }

    private static String json(List<Diagnostic> diagnostics, SourceLines sources) {
        StringJoiner all = new StringJoiner(", ", "[", "]");
        for (Diagnostic diagnostic : diagnostics) {
            Excerpt line = sources.excerpt(diagnostic.position());
            String source = line == null
                    ? "null"
                    : Stream.of(line.before(), line.marked(), line.after())
                            .map(MessageText::json)
                            .collect(Collectors.joining(", ", "[", "]"));
            all.add("{\"error\": " + (diagnostic.severity() == Severity.ERROR) + ", \"text\": "
                    + MessageText.json(diagnostic.toString()) + ", \"source\": " + source + "}");
        }
        return all.toString();
    }
}
