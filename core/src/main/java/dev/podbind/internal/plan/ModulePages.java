package dev.podbind.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Joins a Raku module to its page in {@code doc}, since the manual has one page of that name. */
final class ModulePages {
    private ModulePages() {}

    /** Returns the inputs without each module that has such a page among them. The page takes in its documentation. */
    static List<Input> joined(List<Input> inputs) {
        Map<Path, Input> byFile = new HashMap<>();
        for (Input input : inputs) {
            if (input.file() != null) {
                byFile.put(input.file().toAbsolutePath().normalize(), input);
            }
        }
        Map<String, Input> moduleOfPage = new HashMap<>();
        Set<String> absorbed = new HashSet<>();
        for (Input input : inputs) {
            Input module = input.file() == null ? null : byFile.get(StatedPage.documentedModule(input.file()));
            if (module != null && absorbed.add(module.name())) {
                moduleOfPage.put(input.name(), module);
            }
        }
        List<Input> joined = new ArrayList<>();
        String part = "";
        for (Input input : inputs) {
            part = input.part().isEmpty() ? part : input.part();
            if (!absorbed.contains(input.name())) {
                Input module = moduleOfPage.get(input.name());
                Supplement own = input.supplement();
                joined.add(input.with(
                        part, module == null ? own : new Supplement(own.summary(), module.file(), own.collected())));
                part = "";
            }
        }
        return joined;
    }
}
