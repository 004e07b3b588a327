package dev.podbind.pdf.fop;

import dev.podbind.Position;
import dev.podbind.layout.Image;
import dev.podbind.pdf.fo.FontUse;
import dev.podbind.pdf.fo.Formatter;
import dev.podbind.pdf.fo.FormatterFailure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Lets the FO be written on one core while it is laid out on another. The formatter gets the same calls in the same
 * order, one at a time, so the PDF is the same on any number of cores. The caller must not reuse what it has passed.
 */
final class FormatterThread extends DefaultHandler implements Formatter, AutoCloseable {
    private static final int CALLS_IN_A_BATCH = 512;
    private static final int MOST_BATCHES_AHEAD = 256;

    /** FOP recurses many frames deep for each level of nesting. Untouched stack costs no memory. */
    private static final long STACK_BYTES = 64L << 20;

    private interface Call {
        void make() throws SAXException;
    }

    private final Formatter formatter;
    private final ContentHandler out;
    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(work -> new Thread(null, work, "podbind-fop", STACK_BYTES));
    private final Deque<CompletableFuture<Void>> sent = new ArrayDeque<>();
    private List<Call> batch = new ArrayList<>();
    private volatile boolean stopped;

    FormatterThread(Formatter formatter, ContentHandler out) {
        this.formatter = formatter;
        this.out = out;
    }

    @Override
    public void startDocument() {
        send(out::startDocument);
    }

    @Override
    public void startPrefixMapping(String prefix, String namespace) {
        send(() -> out.startPrefixMapping(prefix, namespace));
    }

    @Override
    public void startElement(String namespace, String name, String qualifiedName, Attributes attributes) {
        send(() -> out.startElement(namespace, name, qualifiedName, attributes));
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        send(() -> out.characters(characters, start, length));
    }

    @Override
    public void endElement(String namespace, String name, String qualifiedName) {
        send(() -> out.endElement(namespace, name, qualifiedName));
    }

    @Override
    public void endDocument() {
        send(out::endDocument);
        catchUp();
    }

    @Override
    public void use(FontUse font) {
        send(() -> formatter.use(font));
    }

    @Override
    public boolean isOwn() {
        return formatter.isOwn();
    }

    @Override
    public void useGenericFonts() {
        send(formatter::useGenericFonts);
    }

    @Override
    public void enter(Position source) {
        send(() -> formatter.enter(source));
    }

    @Override
    public boolean canDraw(Image image) {
        catchUp();
        return formatter.canDraw(image);
    }

    @Override
    public Optional<Page> pageOf(String id) {
        catchUp();
        return formatter.pageOf(id);
    }

    /** Drops the calls that are still waiting, and returns when the formatter is at rest. */
    @Override
    public void close() {
        stopped = true;
        sent.forEach(calls -> calls.exceptionally(reportedAlready -> null).join());
        thread.shutdown();
    }

    private void send(Call call) {
        batch.add(call);
        if (batch.size() == CALLS_IN_A_BATCH) {
            List<Call> calls = batch;
            batch = new ArrayList<>(CALLS_IN_A_BATCH);
            sent.add(CompletableFuture.runAsync(() -> make(calls), thread));
            while (sent.size() > MOST_BATCHES_AHEAD
                    || (!sent.isEmpty() && sent.element().isDone())) {
                await(sent.remove());
            }
        }
    }

    /** The last calls are made on this thread, since an index asks for thousands of pages in a row. */
    private void catchUp() {
        while (!sent.isEmpty()) {
            await(sent.remove());
        }
        make(batch);
        batch.clear();
    }

    private void make(List<Call> calls) {
        try {
            for (int i = 0; i < calls.size() && !stopped; i++) {
                calls.get(i).make();
            }
        } catch (SAXException e) {
            stopped = true;
            throw new FormatterFailure(e);
        } catch (RuntimeException | Error e) {
            stopped = true;
            throw e;
        }
    }

    private static void await(CompletableFuture<Void> calls) {
        try {
            calls.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
