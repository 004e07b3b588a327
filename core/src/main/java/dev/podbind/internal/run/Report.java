package dev.podbind.internal.run;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.Severity;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** What a run wrote and had to say. Several threads may add to one; the order in which they do makes no difference. */
public final class Report implements Consumer<Diagnostic> {
    private final Map<String, Diagnostic> diagnostics = new HashMap<>();
    private final Set<Path> outputs = new TreeSet<>();
    private final Set<String> causes = new HashSet<>();
    private final Set<String> quietFiles = new HashSet<>();
    private boolean failed;
    private int kept;
    private Warnings warnings = Warnings.USUAL;

    /** Adds a diagnostic, unless another format's pass has given the same. */
    @Override
    public synchronized void accept(Diagnostic diagnostic) {
        diagnostics.putIfAbsent(diagnostic.toString(), diagnostic);
    }

    synchronized void choose(Warnings chosen) {
        warnings = chosen;
    }

    /** Drops the warnings about a file, whenever they come. */
    synchronized void silence(String file) {
        quietFiles.add(file);
    }

    synchronized void fail() {
        failed = true;
    }

    synchronized void wrote(Path output) {
        outputs.add(output);
    }

    /** Notes an output that an earlier run of a watch wrote, and that is still right. */
    synchronized void kept(Path output) {
        outputs.add(output);
        kept++;
    }

    /** Returns how many of the outputs this run has written. */
    public synchronized int written() {
        return outputs.size() - kept;
    }

    /** Runs one piece of work, turning any failure into a diagnostic about {@code subject}. */
    public void attempt(String subject, Runnable work) {
        try {
            work.run();
        } catch (Refusal refusal) {
            refuse(refusal.diagnostic());
        } catch (OutOfMemoryError exhausted) {
            refuse(DiagnosticCode.OUT_OF_MEMORY.error(
                    Position.of(subject), "past the limit of Java's heap; raise it, as with JAVA_OPTS=-Xmx4g"));
        } catch (RuntimeException | Error bug) {
            StackTraceElement[] trace = bug.getStackTrace();
            String place =
                    trace.length == 0 ? "" : " in " + trace[0].getFileName() + ", line " + trace[0].getLineNumber();
            if (!System.getenv().getOrDefault("PODBIND_TRACE", "").isEmpty()) {
                bug.printStackTrace(System.err);
            }
            refuse(DiagnosticCode.INTERNAL_ERROR
                    .error(Position.of(subject), "podbind failed, which is its own fault: " + bug + place)
                    .withHint("for a bug report, PODBIND_TRACE=1 prints the stack trace"));
        }
    }

    synchronized void refuse(Diagnostic cause) {
        accept(cause);
        causes.add(cause.toString());
        fail();
    }

    /** Returns the diagnostics that say why something could not be done. */
    public synchronized List<Diagnostic> failures() {
        return diagnostics().stream()
                .filter(one -> causes.contains(one.toString()))
                .toList();
    }

    /** Returns the diagnostics by file and line; those about a whole file come last among its own. */
    public synchronized List<Diagnostic> diagnostics() {
        List<Diagnostic> sorted = new ArrayList<>(diagnostics.values());
        if (!quietFiles.isEmpty()) {
            sorted.removeIf(one -> one.severity() == Severity.WARNING
                    && quietFiles.contains(one.position().file()));
        }
        if (sorted.size() > 1) {
            sorted.sort(Comparator.comparing((Diagnostic one) -> one.position().file())
                    .thenComparingInt(one -> one.position().line() == 0
                            ? Integer.MAX_VALUE
                            : one.position().line())
                    .thenComparingInt(one -> one.position().column())
                    .thenComparing(Diagnostic::message));
        }
        return sorted.isEmpty() ? sorted : warnings.chosen(sorted);
    }

    public synchronized List<Path> outputs() {
        return List.copyOf(outputs);
    }

    /** Whether all that was asked for was done. */
    public synchronized boolean complete() {
        return !failed;
    }
}
