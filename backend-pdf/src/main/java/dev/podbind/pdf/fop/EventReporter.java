package dev.podbind.pdf.fop;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.apache.fop.events.Event;
import org.apache.fop.events.EventListener;

/** Turns the events of FOP that a reader would notice into diagnostics. */
final class EventReporter implements EventListener {
    /** Rounding makes lines a little too long; this many thousandths of a point can be seen. */
    private static final int VISIBLE_OVERFLOW = 1_500;

    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private Position source;

    EventReporter(Position source) {
        this.source = source;
    }

    void enter(Position input) {
        source = input;
    }

    Position source() {
        return source;
    }

    Collection<Diagnostic> diagnostics() {
        return diagnostics;
    }

    @Override
    public void processEvent(Event event) {
        switch (event.getEventKey()) {
            case "glyphNotAvailable" -> {
                int character = (Character) event.getParam("ch");
                String name = String.format(Locale.ROOT, "U+%04X", character);
                warn(
                        DiagnosticCode.PDF_MISSING_GLYPH,
                        "the font " + event.getParam("fontName") + " cannot draw " + name);
            }

            case "imageError",
                    "imageNotFound",
                    "imageIOError",
                    "svgNotBuilt",
                    "svgRenderingError",
                    "imageWritingError" ->
                warn(DiagnosticCode.PDF_PICTURE, "a picture cannot be drawn, and its place is left empty");
            default -> {
                // The rest is progress, or a fallback such as a language without hyphenation patterns.
            }
        }
    }

    void overflow(long thousandths, String what) {
        if (thousandths > VISIBLE_OVERFLOW) {
            warn(DiagnosticCode.PDF_OVERFLOW, what + " by " + Math.round(thousandths / 1000.0) + " pt");
        }
    }

    void warn(DiagnosticCode code, String message) {
        diagnostics.add(code.warning(source, message));
    }
}
