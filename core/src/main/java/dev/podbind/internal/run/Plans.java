package dev.podbind.internal.run;

import dev.podbind.Dialect;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.plan.Input;
import dev.podbind.internal.plan.Plan;
import dev.podbind.internal.plan.Planner;
import dev.podbind.internal.plan.Purpose;
import dev.podbind.internal.plan.find.Finder;
import dev.podbind.internal.plan.find.Selection;
import dev.podbind.internal.plan.project.Project;
import dev.podbind.internal.read.Documents;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plans the inputs for each format. Formats that take the same documents, as all do without Markdown, share a plan. */
final class Plans {
    /** A plan and the formats that follow it. */
    record Shared(Plan plan, List<Format> formats) {}

    private final Finder found;
    private final Documents documents;
    private final FileAccess files;
    private final @Nullable Dialect dialect;
    private final Report report;

    Plans(Finder found, Documents documents, FileAccess files, @Nullable Dialect dialect, Report report) {
        this.found = found;
        this.documents = documents;
        this.files = files;
        this.dialect = dialect;
        this.report = report;
    }

    Plan whole() {
        return plan(narrowed(Purpose.Kind.BOOK, null));
    }

    /** Those of single documents come first, since a book's guessed subtitle is not theirs. */
    @SuppressWarnings("ReferenceEquality")
    List<Shared> of(List<Format> formats, Outputs outputs) {
        Path documentFolder = null;
        for (Format format : formats) {
            documentFolder = format.purpose() == Purpose.Kind.DOCUMENTS ? outputs.folder() : documentFolder;
        }
        Map<Purpose.Kind, List<Selection>> selections = new EnumMap<>(Purpose.Kind.class);
        IdentityHashMap<List<Selection>, Shared> bySelections = new IdentityHashMap<>();
        List<Shared> plans = new ArrayList<>();
        for (Format format : formats) {
            List<Selection> chosen = selections.get(format.purpose());
            chosen = chosen != null ? chosen : narrowed(format.purpose(), documentFolder);
            selections.put(format.purpose(), chosen);
            Shared shared = bySelections.get(chosen);
            if (shared == null) {
                Plan plan = plan(chosen);
                // The code beside the guides may turn out to have no documentation.
                plan = chosen == found.selections() || !plan.isEmpty()
                        ? plan
                        : plan(narrowed(Purpose.Kind.BOOK, documentFolder));
                if (format.purpose() == Purpose.Kind.DOCUMENTS && outputs.folder() == null && !outputs.isStream()) {
                    plan = mainModuleOf(plan);
                }
                shared = new Shared(plan, new ArrayList<>());
                bySelections.put(chosen, shared);
                plans.add(plan.isBook() ? plans.size() : 0, shared);
            }
            shared.formats().add(format);
        }
        return plans;
    }

    /** One Markdown file cannot hold a checkout's book, and who asks for one wants a README. */
    private Plan mainModuleOf(Plan plan) {
        Project project = found.project();
        if (project == null || found.folder() == null) {
            return plan;
        }
        for (String name :
                List.of(project.mainModule(), project.mainModule().replaceFirst("^App::", ""), project.name())) {
            for (Input input : plan.inputs()) {
                if (input.page().name().equalsIgnoreCase(name)
                        && !input.parsed().document().isEmpty()) {
                    return plan.only(input);
                }
            }
        }
        return plan;
    }

    private List<Selection> narrowed(Purpose.Kind kind, @Nullable Path documentFolder) {
        boolean other = dialect != null && dialect != Dialect.MARKDOWN;
        return new Purpose(other ? Purpose.Kind.OTHER_DIALECT : kind, documentFolder).narrow(found);
    }

    private Plan plan(List<Selection> selections) {
        return new Planner(found, selections, documents, files, report).plan();
    }
}
