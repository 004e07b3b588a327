package dev.podbind.internal.plan;

import dev.podbind.internal.plan.project.Project;
import dev.podbind.internal.read.source.Dialects;
import dev.podbind.internal.read.source.PageName;
import dev.podbind.layout.ManualPage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Names manual pages after their paths, and keeps the names of inputs apart. */
final class PageNames {
    private PageNames() {}

    /** Goes by what the project and the file say, and else by the path. */
    static ManualPage of(Path file, @Nullable Path searched, @Nullable Project project) {
        ManualPage page = fromPath(file, searched);
        String listed = project == null ? null : project.modules().get(project.pathOf(file));
        return listed != null && PageName.isValid(listed)
                ? new ManualPage(listed, "3raku")
                : StatedPage.of(file, page, project != null && project.kind() == Project.Kind.SOURCE_TREE);
    }

    /**
     * Gives {@code Tea::Pot.3pm} for {@code lib/Tea/Pot.pm} and {@code tool.1} for {@code tool.pod}.
     *
     * @param searched the folder in which the file was found, if it was
     */
    static ManualPage fromPath(Path file, @Nullable Path searched) {
        Path path = file.normalize();
        String fileName = String.valueOf(path.getFileName());
        String suffix = Dialects.suffix(fileName);
        Path beside = Dialects.isTextSuffix(suffix) ? DeclaredName.moduleBeside(path) : null;
        boolean module = beside != null || DeclaredName.MODULE_SUFFIXES.contains(suffix);
        List<String> names = new ArrayList<>(List.of(commandName(ScriptFiles.commandName(fileName))));
        boolean inLibrary = false;
        boolean certain = false;
        for (int i = path.getNameCount() - 2; i >= 0 && !suffix.isEmpty(); i--) {
            String folder = path.getName(i).toString();
            if (folder.equals("lib")) {
                // Packages start with a capital: /var/lib/builds/tool.pod is no library's,
                // and the path lib/perl5/Tea/Pot.pm holds more than the name.
                certain =
                        names.size() == 1 || Character.isUpperCase(names.get(0).charAt(0));
                inLibrary = certain || module;
                break;
            } else if (!isIdentifier(folder)) {
                break;
            }
            names.add(0, folder);
        }
        String section = Dialects.isRakuSuffix(suffix) ? "3raku" : "3pm";
        boolean packageLike = suffix.equals("pod")
                && names.size() > 1
                && Character.isUpperCase(names.get(names.size() - 2).charAt(0));
        if (!certain && (module || packageLike)) {
            String declared = DeclaredName.of(beside == null ? path : beside, names);
            if (declared != null) {
                return new ManualPage(declared, section);
            }
        }
        int kept = inLibrary
                ? names.size()
                : module && searched != null
                        ? searched.normalize().relativize(path).getNameCount()
                        : 1;
        String name = String.join("::", names.subList(Math.max(0, names.size() - kept), names.size()));
        return new ManualPage(name, !inLibrary && !module ? "1" : section);
    }

    /** A script is called by its whole name, such as {@code backup.sh}; a text is not. */
    private static String commandName(String fileName) {
        boolean text = fileName.toLowerCase(Locale.ROOT).endsWith(".txt") && fileName.lastIndexOf('.') > 0;
        return text ? fileName.substring(0, fileName.lastIndexOf('.')) : Dialects.stem(fileName);
    }

    private static boolean isIdentifier(String name) {
        return !name.isEmpty() && name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '-');
    }

    /** Where inputs share a name, puts their folders before it; where that is not enough, a number after it. */
    static List<Input> apart(List<Input> inputs) {
        if (inputs.size() == 1) {
            return inputs;
        }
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
