package dev.podbind.cli;

import dev.podbind.internal.run.Environment;
import java.io.File;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on a terminal, once a build has taken long enough to need one. It leaves no trace. */
final class ProgressDisplay implements Environment.Progress, AutoCloseable {
    private static final long PATIENCE_NANOS = 1_500_000_000L;
    private static final int WIDTH = 72;
    private static final int REDRAW_MILLIS = 200;
    private static final String ERASE_LINE = "\r\u001b[K";

    private final Console console;
    private long start = System.nanoTime();
    private @Nullable ProgressBar bar;
    private volatile boolean showing;

    ProgressDisplay(Console console) {
        this.console = console;
    }

    synchronized void restart() {
        start = System.nanoTime();
    }

    @Override
    public synchronized void advanced(String work, int done, int total) {
        if (!console.interactive() || System.nanoTime() - start < PATIENCE_NANOS) {
            return;
        }
        if (bar == null) {
            showing = true;
            bar = new ProgressBarBuilder()
                    .setStyle(ProgressBarStyle.ASCII)
                    .hideEta()
                    .setUpdateIntervalMillis(REDRAW_MILLIS)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
        }
        bar.maxHint(total).stepTo(done).setExtraMessage(work.substring(work.lastIndexOf(File.separatorChar) + 1));
    }

    private void draw(String line) {
        if (showing) {
            console.err().print(ERASE_LINE + line);
        }
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            showing = false;
            bar.close();
            bar = null;
            console.err().print(ERASE_LINE);
        }
    }
}
