package dev.podbind.internal.options;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.read.source.Spelling;
import java.util.Collection;
import java.util.List;

/** Faults in what was asked for, rather than in any file. */
public final class Usage {

    /** Stands where a diagnostic would name a file. */
    public static final Position PROGRAM = Position.of("podbind");

    private Usage() {}

    public static Refusal wrong(String message) {
        return DiagnosticCode.USAGE.refusal(PROGRAM, message);
    }

    /** Returns words to end a message with: the nearest right name, or all of them if none is near. */
    public static String suggestion(String wrong, Collection<String> right) {
        // "--paper" is "--pdf-paper" without its format, and no typo.
        String ending = "-" + wrong.substring(wrong.startsWith("--") ? 2 : 0);
        List<String> meant = right.stream()
                .filter(name -> name.replace('.', '-').endsWith(ending) && !name.startsWith("--no-"))
                .toList();
        String nearest = Spelling.nearest(wrong, right);
        if (meant.isEmpty() && nearest != null) {
            meant = List.of(nearest);
        } else if (meant.isEmpty() && wrong.replace("-", "").length() > 2) {
            meant = right.stream()
                    .filter(name -> name.startsWith(wrong) || name.endsWith(wrong))
                    .limit(2)
                    .toList();
        }
        return meant.isEmpty()
                ? "the choices are " + String.join(", ", right)
                : "did you mean \"" + String.join("\" or \"", meant) + "\"?";
    }
}
