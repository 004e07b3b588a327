package dev.podbind.internal.plan;

import dev.podbind.internal.plan.project.Project;
import dev.podbind.internal.read.source.Dialects;
import dev.podbind.internal.read.source.FileAccess;
import dev.podbind.layout.ManualPage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Orders a distribution's documents: the main module, then guides, commands and the reference. */
final class DistributionOrder {
    /** Below this, part pages would outweigh the text. */
    private static final int FEWEST_CHAPTERS_FOR_PARTS = 6;

    private static final List<String> READ_FIRST =
            List.of("index", "intro", "introduction", "overview", "quickstart", "gettingstarted", "tutorial");
    private static final List<String> READ_LAST = List.of(
            "cookbook", "faq", "migration", "upgrading", "policy", "deprecationpolicy", "contributing", "changes");
    private static final List<String> GUIDE_NAMES =
            List.of("manual", "guide", "guides", "tutorial", "cookbook", "faq", "intro", "quickstart");

    private enum Group {
        MAIN,
        GUIDES,
        COMMANDS,
        REFERENCE
    }

    private record Page(Path file, String name) {}

    private DistributionOrder() {}

    static List<PlannedChapter> of(List<Path> documents, Path folder, @Nullable Project project) {
        String main = project == null ? "" : project.mainModule();
        Map<Group, List<Page>> groups = new EnumMap<>(Group.class);
        for (Path file : documents) {
            ManualPage page = PageNames.of(file, folder, project);
            Group group = groupOf(file, page, main);
            groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(new Page(file, page.name()));
        }
        boolean parts = documents.size() >= FEWEST_CHAPTERS_FOR_PARTS
                && groups.keySet().stream().filter(group -> group != Group.MAIN).count() > 1;
        List<PlannedChapter> plan = new ArrayList<>();
        groups.forEach((group, pages) -> {
            String title = !parts || group == Group.MAIN
                    ? ""
                    : group.name().charAt(0) + group.name().substring(1).toLowerCase(Locale.ROOT);
            if (group == Group.GUIDES) {
                plan.addAll(guides(pages, folder, title));
                return;
            }
            pages.sort(Comparator.comparing((Page page) -> !page.name().startsWith(main + "::"))
                    .thenComparing(page -> sortKey(page.name())));
            pages.forEach(page -> plan.add(new PlannedChapter(page.file(), title)));
        });
        return plan;
    }

    private static Group groupOf(Path file, ManualPage page, String main) {
        boolean text = Dialects.isTextSuffix(Dialects.suffix(file.toString()));
        if (page.name().equals(main)) {
            return Group.MAIN;
        } else if (!page.section().startsWith("3")) {
            return text && !FolderSearch.isInScriptFolder(file) ? Group.GUIDES : Group.COMMANDS;
        }
        boolean standsAlone =
                text && DeclaredName.moduleBeside(file) == null && StatedPage.documentedModule(file) == null;
        return standsAlone || words(page.name()).stream().skip(1).anyMatch(GUIDE_NAMES::contains)
                ? Group.GUIDES
                : Group.REFERENCE;
    }

    /** Guides in {@code lib} come as their index lists them; those in a folder of documents, in the parts that it has. */
    private static List<PlannedChapter> guides(List<Page> pages, Path folder, String title) {
        Map<String, String> texts = new HashMap<>();
        pages.forEach(page -> texts.put(page.name(), FileAccess.glance(page.file())));
        Map<Page, String> keys = new HashMap<>();
        pages.forEach(page -> keys.put(page, guideKey(page.name(), texts)));
        List<PlannedChapter> plan = new ArrayList<>();
        pages.stream()
                .filter(page -> page.name().contains("::"))
                .sorted(Comparator.comparing(keys::get))
                .forEach(page -> plan.add(new PlannedChapter(page.file(), title)));
        List<Path> others = pages.stream()
                .filter(page -> !page.name().contains("::"))
                .sorted(Comparator.comparingInt(page -> rank(page.name())))
                .map(Page::file)
                .toList();
        for (PlannedChapter planned : FolderPlan.inParts(others, folder)) {
            plan.add(planned.part().isEmpty() ? new PlannedChapter(planned.file(), title) : planned);
        }
        return plan;
    }

    /** Each step of the name sorts by its place in the page above it, then by its kind, then by its letters. */
    private static String guideKey(String name, Map<String, String> texts) {
        int last = name.lastIndexOf("::");
        if (last < 0) {
            return sortKey(name);
        }
        String parent = name.substring(0, last);
        String index = texts.getOrDefault(parent, "");
        int listed = Math.max(index.indexOf("=item L<" + name + ">"), index.indexOf("=item * L<" + name + ">"));
        String own = name.substring(last + 2);
        return guideKey(parent, texts) + (listed < 0 ? 999_999 : 100_000 + listed) + rank(own) + sortKey(own);
    }

    /** Returns a number of two digits. */
    private static int rank(String name) {
        String word = name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
        return READ_FIRST.contains(word)
                ? 10 + READ_FIRST.indexOf(word)
                : READ_LAST.contains(word) ? 50 + READ_LAST.indexOf(word) : GUIDE_NAMES.contains(word) ? 30 : 40;
    }

    /** A namespace stays together, and its private modules, such as {@code Tea::_Lid}, come last. */
    private static String sortKey(String name) {
        return FolderSearch.naturalKey(name).replace("::_", "::\uffff").replace("::", "\1") + "\1";
    }

    private static List<String> words(String name) {
        return List.of(name.toLowerCase(Locale.ROOT).split("::", -1));
    }
}
