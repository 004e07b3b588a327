package dev.podbind.internal.plan.find;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.files.FileAccess;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps a search from following symbolic links out of the folders that the user gave. */
final class Confinement {
    private final FileAccess files;
    private final List<Path> roots = new ArrayList<>();
    private final Consumer<Diagnostic> diagnostics;

    Confinement(Path folder, @Nullable Path chosenRoot, FileAccess files, Consumer<Diagnostic> diagnostics) {
        this.files = files;
        this.diagnostics = diagnostics;
        roots.add(FileAccess.real(folder));
        if (chosenRoot != null) {
            roots.add(FileAccess.real(chosenRoot));
        }
    }

    boolean covers(Path path) {
        // What leads nowhere is reported when it is read.
        if (!files.exists(path)) {
            return true;
        }
        Path real = FileAccess.real(path);
        for (Path root : roots) {
            if (real.startsWith(root)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a file or folder may be read. If not, it warns. */
    boolean admits(Path path) {
        if (covers(path)) {
            return true;
        }
        diagnostics.accept(DiagnosticCode.OUTSIDE_ROOT
                .warning(Position.of(path.toString()), "a symbolic link takes this outside the root, so it is skipped")
                .withHint("to publish it, give --root a folder that holds what the link leads to"));
        return false;
    }
}
