package dev.podbind.internal.plan;

import dev.podbind.Diagnostic;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.plan.find.Folders;
import dev.podbind.internal.plan.find.MarkdownFiles;
import dev.podbind.internal.plan.project.Project;
import dev.podbind.internal.read.ParsedFile;
import dev.podbind.internal.read.Readers;
import dev.podbind.layout.ManualPage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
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

    private record Page(ParsedFile file, String name) {}

    private DistributionOrder() {}

    static List<PlannedChapter> of(
            List<ParsedFile> documents,
            Path folder,
            @Nullable Project project,
            PageNames names,
            Consumer<Diagnostic> diagnostics) {
        String main = project == null ? "" : project.mainModule();
        Map<Group, List<Page>> groups = new EnumMap<>(Group.class);
        for (ParsedFile file : documents) {
            ManualPage page = names.of(file, folder);
            Group group = groupOf(file, page, main, names);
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
                plan.addAll(guides(pages, folder, title, diagnostics));
                return;
            }
            pages.sort(Comparator.comparing((Page page) -> !page.name().startsWith(main + "::"))
                    .thenComparing(page -> sortKey(page.name())));
            pages.forEach(page -> plan.add(new PlannedChapter(page.file(), title)));
        });
        return plan;
    }

    private static Group groupOf(ParsedFile file, ManualPage page, String main, PageNames names) {
        if (MarkdownFiles.isMarkdown(file.name())) {
            return Group.GUIDES;
        } else if (page.name().equals(main)) {
            return Group.MAIN;
        } else if (!page.section().startsWith("3")) {
            return Readers.isDocument(file.name()) && !Folders.isInScriptFolder(file.file())
                    ? Group.GUIDES
                    : Group.COMMANDS;
        }
        return names.standsAlone(file) || words(page.name()).stream().skip(1).anyMatch(GUIDE_NAMES::contains)
                ? Group.GUIDES
                : Group.REFERENCE;
    }

    /** Guides in {@code lib} come as their index lists them; those in a folder of documents, in the parts that it has. */
    private static List<PlannedChapter> guides(
            List<Page> pages, Path folder, String title, Consumer<Diagnostic> diagnostics) {
        Map<String, List<String>> listed = new HashMap<>();
        pages.forEach(page ->
                listed.put(page.name(), listedPages(page.file().document().body())));
        List<PlannedChapter> plan = new ArrayList<>();
        pages.stream()
                .filter(page -> page.name().contains("::"))
                .sorted(Comparator.comparing(page -> guideKey(page.name(), listed)))
                .forEach(page -> plan.add(new PlannedChapter(page.file(), title)));
        List<ParsedFile> others = pages.stream()
                .filter(page -> !page.name().contains("::"))
                .sorted(Comparator.comparingInt(page -> rank(page.name())))
                .map(Page::file)
                .toList();
        List<PlannedChapter> asListed = ListedOrder.of(others, diagnostics);
        for (PlannedChapter planned : asListed != null ? asListed : FolderParts.of(others, folder)) {
            plan.add(planned.part().isEmpty() ? new PlannedChapter(planned.document(), title) : planned);
        }
        return plan;
    }

    /** Returns the pages that a document lists, as in {@code =item L<Tea::Guides::Brewing>}. */
    private static List<String> listedPages(List<Element> body) {
        List<String> pages = new ArrayList<>();
        for (Element element : body) {
            for (Element.Items.Item item :
                    element instanceof Element.Items list ? list.items() : List.<Element.Items.Item>of()) {
                List<Span> text = item.label() != null
                        ? item.label()
                        : !item.body().isEmpty() && item.body().get(0) instanceof Element.Paragraph first
                                ? first.text()
                                : List.of();
                if (!text.isEmpty()
                        && text.get(0) instanceof Span.Link link
                        && link.destination() instanceof Destination.Page page) {
                    pages.add(page.name());
                }
                pages.addAll(listedPages(item.body()));
            }
        }
        return pages;
    }

    /** Each step of the name sorts by its place in the page above it, then by its kind, then by its letters. */
    private static String guideKey(String name, Map<String, List<String>> listed) {
        int last = name.lastIndexOf("::");
        if (last < 0) {
            return sortKey(name);
        }
        String parent = name.substring(0, last);
        int place = listed.getOrDefault(parent, List.of()).indexOf(name);
        String own = name.substring(last + 2);
        return guideKey(parent, listed) + (place < 0 ? 999_999 : 100_000 + place) + rank(own) + sortKey(own);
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
        return Folders.naturalKey(name).replace("::_", "::\uffff").replace("::", "\1") + "\1";
    }

    private static List<String> words(String name) {
        return List.of(name.toLowerCase(Locale.ROOT).split("::", -1));
    }
}
