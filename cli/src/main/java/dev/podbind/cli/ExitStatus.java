package dev.podbind.cli;

import dev.podbind.Diagnostic;
import dev.podbind.Severity;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.run.Report;
import org.jspecify.annotations.Nullable;

/** What the process ends with. */
final class ExitStatus {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int WRONG_USAGE = 2;

    private ExitStatus() {}

    /** Returns the status for a run that counts diagnostics of {@code failOn} or worse as a failure. */
    static int of(Report report, @Nullable Severity failOn) {
        boolean failed = !report.complete();
        for (Diagnostic diagnostic : report.diagnostics()) {
            if (DiagnosticCode.USAGE.isOf(diagnostic)) {
                return WRONG_USAGE;
            }
            failed |= failOn == Severity.WARNING || diagnostic.severity() == failOn;
        }
        return failed ? FAILED : DONE;
    }
}
