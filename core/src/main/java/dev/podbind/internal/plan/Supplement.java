package dev.podbind.internal.plan;

import dev.podbind.internal.plan.project.Project;
import dev.podbind.layout.ManualPage;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an input takes from the project around it.
 *
 * @param summary for want of one of its own; or empty
 * @param module the code whose documentation follows the input's, which is that module's page
 * @param collected the project's own commands for Pod::Weaver, with their headings
 */
public record Supplement(String summary, @Nullable Path module, Map<String, String> collected) {
    static final Supplement NONE = new Supplement("", null, Map.of());

    public Supplement {
        collected = Collections.unmodifiableMap(new LinkedHashMap<>(collected));
    }

    /** As {@code equals}, which would cost a record its start-up for each man page. */
    public boolean isSameAs(Supplement other) {
        return summary.equals(other.summary)
                && Objects.equals(module, other.module)
                && collected.equals(other.collected);
    }

    static Supplement of(ManualPage page, @Nullable Project project) {
        if (project == null) {
            return NONE;
        }
        String main = project.mainModule();
        boolean command = page.section().equals("1") && main.equalsIgnoreCase("App::" + page.name());
        boolean whole =
                command || page.name().equalsIgnoreCase(main) || page.name().equalsIgnoreCase(project.name());
        return new Supplement(whole ? project.summary() : "", null, project.collected());
    }
}
