package dev.podbind.internal.plan;

import dev.podbind.internal.plan.find.MarkdownFiles;
import dev.podbind.layout.ManualPage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Keeps the names of inputs apart. */
final class UniqueNames {
    private UniqueNames() {}

    /** Where inputs share a name, puts their folders before it; where that is not enough, a number after it. */
    static List<Input> of(List<Input> inputs) {
        List<Input> named = apart(inputs);
        // A guide in Markdown never changes the name of a document in another dialect.
        List<Input> others = inputs.stream()
                .filter(input -> !MarkdownFiles.isMarkdown(input.name()))
                .toList();
        if (others.size() < inputs.size()) {
            Iterator<Input> alone = apart(others).iterator();
            Set<String> stems = new HashSet<>();
            named.replaceAll(input -> MarkdownFiles.isMarkdown(input.name()) ? input : alone.next());
            named.stream()
                    .filter(input -> !MarkdownFiles.isMarkdown(input.name()))
                    .forEach(input -> stems.add(input.stem().toLowerCase(Locale.ROOT)));
            named.replaceAll(input -> MarkdownFiles.isMarkdown(input.name())
                            && stems.contains(input.stem().toLowerCase(Locale.ROOT))
                    ? input.named(
                            input.stem() + "-guide",
                            new ManualPage(
                                    input.page().name() + "-guide", input.page().section()))
                    : input);
        }
        return named;
    }

    private static List<Input> apart(List<Input> inputs) {
        List<String> stems = apart(inputs, Input::stem, "-");
        List<String> pages = apart(inputs, input -> input.page().name(), "::");
        List<Input> named = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            Input input = inputs.get(i);
            named.add(input.named(
                    stems.get(i), new ManualPage(pages.get(i), input.page().section())));
        }
        return named;
    }

    private static List<String> apart(List<Input> inputs, Function<Input, String> nameOf, String joint) {
        // Pages of different sections are different files, and some file systems ignore case.
        BiFunction<Input, String, String> key = (input, name) -> name.toLowerCase(Locale.ROOT)
                + (joint.equals("::") ? "." + input.page().section() : "");
        Map<String, List<Input>> sharers = new HashMap<>();
        for (Input input : inputs) {
            sharers.computeIfAbsent(key.apply(input, nameOf.apply(input)), unused -> new ArrayList<>())
                    .add(input);
        }
        Set<String> taken = new HashSet<>();
        sharers.forEach((shared, group) -> taken.add(group.size() == 1 ? shared : ""));
        List<String> names = new ArrayList<>();
        for (Input input : inputs) {
            String name = nameOf.apply(input);
            List<Input> group = sharers.getOrDefault(key.apply(input, name), List.of());
            if (group.size() > 1) {
                String qualified = ownFolders(input, group, joint) + name;
                name = qualified;
                for (int number = 2; !taken.add(key.apply(input, name)); number++) {
                    name = qualified + "-" + number;
                }
            }
            names.add(name);
        }
        return names;
    }

    /** Returns the folders of this input's path below those that the whole group shares. */
    private static String ownFolders(Input input, List<Input> group, String joint) {
        Path own = folder(input);
        Path shared = own;
        for (Input other : group) {
            while (shared.getParent() != null && !folder(other).startsWith(shared)) {
                shared = shared.getParent();
            }
        }
        StringBuilder folders = new StringBuilder();
        for (int i = shared.getNameCount(); i < own.getNameCount(); i++) {
            folders.append(own.getName(i)).append(joint);
        }
        return folders.toString();
    }

    private static Path folder(Input input) {
        return (input.file() == null ? Path.of("stdin") : input.file())
                .toAbsolutePath()
                .normalize()
                .resolveSibling("");
    }
}
