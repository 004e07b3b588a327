package dev.podbind.internal.plan.project;

import dev.podbind.internal.read.Readers;
import dev.podbind.internal.read.source.PageName;
import dev.podbind.layout.ManualPage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the build files of one folder say about manual pages. Variables are not expanded. */
public final class Makefile {
    private static final Pattern PAGE =
            Pattern.compile("(?<![\\w.+-])([\\w.+-]{1,120})\\.([1-9](?:pm?|x|ssl)?)(?![\\w.-])");
    private static final Pattern RULE =
            Pattern.compile("(?:\\S{0,300}/)?([\\w.:+%-]{1,120})\\.([1-9][a-z]{0,5})(?:\\.gz)?\\s*+:(?![:=])(.*)");
    private static final Pattern ASSIGNMENT = Pattern.compile("(\\w++)\\s*+[+:]?=(.*)");
    private static final Pattern NOT_INSTALLED = Pattern.compile("(?:\\w+_)?(?:noinst|check)_(?:SCRIPTS|PROGRAMS)");

    private final Map<String, ManualPage> madeFrom = new HashMap<>();
    private final Map<String, List<String>> mentioned = new HashMap<>();
    private final Set<String> sectionsOfAnyPod = new HashSet<>();
    private final Set<String> helpers = new HashSet<>();
    private final Set<String> installedPages = new HashSet<>();

    public Makefile(String text) {
        for (String written : text.replace("\\\n", " ").split("\n", -1)) {
            String line = written.split("#", -1)[0];
            for (Matcher page = PAGE.matcher(line); page.find(); ) {
                mentioned
                        .computeIfAbsent(page.group(1), unused -> new ArrayList<>())
                        .add(page.group(2));
            }
            Matcher rule = RULE.matcher(line);
            Matcher assignment = ASSIGNMENT.matcher(line);
            if (rule.matches()) {
                addRule(rule.group(1), rule.group(2), paths(rule.group(3)));
            } else if (assignment.matches()
                    && NOT_INSTALLED.matcher(assignment.group(1)).matches()) {
                helpers.addAll(paths(assignment.group(2)));
            } else if (assignment.matches()
                    && assignment.group(1).endsWith("_MANS")
                    && !assignment.group(1).contains("noinst")) {
                for (Matcher page = PAGE.matcher(line); page.find(); ) {
                    installedPages.add(page.group(1));
                }
            }
        }
    }

    private void addRule(String name, String section, List<String> sources) {
        if (name.equals(".pod")
                || (name.equals("%") && sources.stream().anyMatch(source -> source.endsWith("%.pod")))) {
            sectionsOfAnyPod.add(section);
        } else if (PageName.isValid(name) && !sources.isEmpty()) {
            // What follows the first source is a tool or a part, unless it has the page's name.
            String source = sources.stream()
                    .filter(each -> ("/" + Readers.stem(each)).endsWith("/" + name))
                    .findFirst()
                    .orElse(sources.get(0));
            madeFrom.putIfAbsent(source, new ManualPage(name, section));
        }
    }

    private static List<String> paths(String words) {
        return Stream.of(words.split("[\\s;]+", -1))
                .map(word -> Findings.path(word.replaceFirst("^\\$[({](?:top_)?srcdir[)}]", "")))
                .filter(path -> !path.isEmpty())
                .toList();
    }

    /** Returns the page that a rule makes of the file at this path from the folder, or null. */
    public @Nullable ManualPage pageOf(String path) {
        return madeFrom.get(path);
    }

    /** Returns the sections in which a page of this name is mentioned, in order. */
    public List<String> sectionsOf(String name) {
        return mentioned.getOrDefault(name, List.of());
    }

    /** Returns the section of the one rule for all Pod, such as {@code %.3: %.pod}, or "". */
    public String sectionOfAnyPod() {
        return sectionsOfAnyPod.size() == 1 ? sectionsOfAnyPod.iterator().next() : "";
    }

    /** Whether Automake is told not to install the program at this path. */
    public boolean isHelper(String path) {
        return helpers.contains(path);
    }

    public boolean installsPage(String name) {
        return installedPages.contains(name);
    }
}
