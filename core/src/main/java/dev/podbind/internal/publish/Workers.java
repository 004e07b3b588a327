package dev.podbind.internal.publish;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs independent pieces of work on all cores. */
final class Workers {
    /** Formatters recurse many frames deep for each level of nesting. Untouched stack costs no memory. */
    private static final long STACK_BYTES = 64L << 20;

    private Workers() {}

    /** Returns once all have ended. The work must not throw. */
    static void run(List<Runnable> work, boolean atOnce) {
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < work.size(); i = next.getAndIncrement()) {
                work.get(i).run();
            }
        };
        int count = Math.min(
                work.size(), atOnce && work.size() > 1 ? Runtime.getRuntime().availableProcessors() : 1);
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            threads.add(new Thread(null, worker, "podbind-" + i, STACK_BYTES));
            threads.get(i).start();
        }
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException passedOnBelow) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
