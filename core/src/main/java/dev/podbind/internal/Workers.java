package dev.podbind.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Runs independent pieces of work on all cores. */
public final class Workers {
    /** Formatters recurse many frames deep for each level of nesting. Untouched stack costs no memory. */
    private static final long STACK_BYTES = 64L << 20;

    private static final class Worker extends Thread {
        Worker(Runnable work, int number) {
            super(null, work, "podbind-" + number, STACK_BYTES);
        }
    }

    private Workers() {}

    /** Returns the results in order. If any work throws, the first failure in that order is thrown again. */
    public static <T, R> List<R> map(List<T> inputs, Function<T, R> work) {
        if (inputs.size() == 1) {
            return List.of(work.apply(inputs.get(0)));
        }
        List<FutureTask<R>> tasks = new ArrayList<>();
        for (T input : inputs) {
            tasks.add(new FutureTask<>(() -> work.apply(input)));
        }
        run(List.copyOf(tasks), true);
        List<R> results = new ArrayList<>();
        for (FutureTask<R> task : tasks) {
            try {
                results.add(task.get());
            } catch (ExecutionException failure) {
                if (failure.getCause() instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) Objects.requireNonNull(failure.getCause());
            } catch (InterruptedException impossible) {
                throw new IllegalStateException("the task has ended, so nothing is waited for", impossible);
            }
        }
        return results;
    }

    /** Returns once all have ended. The work must not throw. */
    public static void run(List<Runnable> work, boolean atOnce) {
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < work.size(); i = next.getAndIncrement()) {
                work.get(i).run();
            }
        };
        int count = Math.min(
                work.size(), atOnce && work.size() > 1 ? Runtime.getRuntime().availableProcessors() : 1);
        // Only a thread of our own has a stack that is deep enough to share the work.
        boolean helps = Thread.currentThread() instanceof Worker;
        List<Thread> threads = new ArrayList<>();
        for (int i = helps ? 1 : 0; i < count; i++) {
            Thread thread = new Worker(worker, i);
            threads.add(thread);
            thread.start();
        }
        if (helps) {
            worker.run();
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
