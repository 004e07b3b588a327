package dev.podbind.internal.plan;

import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.plan.find.Finder;
import dev.podbind.internal.plan.find.MarkdownFiles;
import dev.podbind.internal.plan.find.Selection;
import dev.podbind.internal.read.source.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the documents are wanted for. Markdown that lies beside Pod or RakuDoc belongs in a book, but not in every output.
 *
 * @param documentFolder where this run writes files that a search could take for inputs, or null
 */
public record Purpose(Kind kind, @Nullable Path documentFolder) {

    /** The kinds of output. */
    public enum Kind {
        BOOK,
        /** Guides are no manual pages, unless the command line names them or their name has a section. */
        MANUAL_PAGES,
        /** Files that are documents themselves. Guides are that already, and stay where they are. */
        DOCUMENTS,
        /** Any output, when the user has said that the inputs are in another dialect. */
        OTHER_DIALECT
    }

    /** Returns the selections without the Markdown that does not serve this purpose; the same list if all does. */
    public List<Selection> narrow(Finder found) {
        List<Selection.Candidate> all = new ArrayList<>();
        boolean besideOthers = false;
        boolean any = false;
        for (Selection selection : found.selections()) {
            for (Selection.Candidate file : selection.files()) {
                all.add(file);
                any |= isMarkdown(file);
                besideOthers |= !isMarkdown(file);
            }
        }
        if (!any) {
            return found.selections();
        }
        Set<String> written = new HashSet<>();
        all.stream()
                .filter(file -> file.file() != null && !isAmongOutputs(file))
                .forEach(file -> written.add(stem(file)));
        List<Selection> narrowed = new ArrayList<>();
        int kept = 0;
        for (Selection selection : found.selections()) {
            List<Selection.Candidate> files = new ArrayList<>();
            for (Selection.Candidate file : selection.files()) {
                boolean named = file.searched() == null;
                boolean listed = found.hasManifest() && selection.folder() == null;
                boolean wanted = !isMarkdown(file)
                        || switch (kind) {
                            case BOOK -> named || !isAmongOutputs(file) || !written.contains(stem(file));
                            case MANUAL_PAGES ->
                                (!besideOthers && (named || !stem(file).equalsIgnoreCase("README")))
                                        || (named && !listed)
                                        || PageNames.hasSection(stem(file));
                            case DOCUMENTS -> named || (!isAmongOutputs(file) && (!besideOthers || listed));
                            case OTHER_DIALECT -> named;
                        };
                if (wanted) {
                    files.add(file);
                }
            }
            kept += files.size();
            narrowed.add(new Selection(
                    files, selection.folder(), selection.part(), selection.matter(), selection.project()));
        }
        return kept == 0 || kept == all.size() ? found.selections() : narrowed;
    }

    private boolean isAmongOutputs(Selection.Candidate file) {
        return documentFolder != null
                && isMarkdown(file)
                && FileAccess.isSame(
                        Objects.requireNonNull(file.file()).toAbsolutePath().resolveSibling(""),
                        documentFolder.toAbsolutePath());
    }

    private static boolean isMarkdown(Selection.Candidate file) {
        return file.file() != null && MarkdownFiles.isMarkdown(file.file().toString());
    }

    private static String stem(Selection.Candidate file) {
        return Source.withoutSuffix(
                String.valueOf(Objects.requireNonNull(file.file()).getFileName()));
    }
}
