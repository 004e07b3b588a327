package dev.podbind.internal.plan;

import dev.podbind.internal.read.source.Dialects;
import dev.podbind.internal.read.source.FileAccess;
import dev.podbind.internal.read.source.Limits;
import dev.podbind.internal.read.source.PseudoPod;
import dev.podbind.internal.read.source.SectionFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the documents that are sections of others, and so are no chapters of their own. */
final class Inclusions {
    private final FileAccess files;
    private final Map<Path, SectionFiles> sections = new HashMap<>();

    private Inclusions(FileAccess files) {
        this.files = files;
    }

    /** Returns the documents that no other includes. Of those that include each other in a circle, all stay. */
    static List<Path> outermost(List<Path> documents, FileAccess files) {
        Inclusions inclusions = new Inclusions(files);
        Map<Path, List<Path>> included = new HashMap<>();
        Set<Path> candidates =
                documents.parallelStream().filter(inclusions::mayInclude).collect(Collectors.toSet());
        for (Path document : documents) {
            included.put(key(document), candidates.contains(document) ? inclusions.of(document) : List.of());
        }
        Set<Path> anywhere = new HashSet<>();
        included.values().forEach(anywhere::addAll);
        Deque<Path> pending = new ArrayDeque<>(included.keySet());
        pending.removeIf(anywhere::contains);
        Set<Path> shown = new HashSet<>();
        while (!pending.isEmpty()) {
            included.getOrDefault(pending.remove(), List.of()).stream()
                    .filter(shown::add)
                    .forEach(pending::add);
        }
        return documents.stream()
                .filter(document -> !shown.contains(key(document)))
                .toList();
    }

    private List<Path> of(Path document) {
        String text = FileAccess.peek(document, Limits.INPUT_BYTES.most());
        List<Path> targets = new ArrayList<>();
        if (text.contains("=head0") && PseudoPod.chapterTitle(FileAccess.glance(document)) != null) {
            addSections(document, text, targets);
        } else if (text.contains("=place") || text.contains("P<")) {
            addPlacements(document, text, targets);
        }
        return targets;
    }

    /** One quick pass, since every document of a folder is read before any work can start. */
    private boolean mayInclude(Path document) {
        if (!Dialects.isTextSuffix(Dialects.suffix(document.toString()))) {
            return false;
        }
        files.note(document);
        String text = FileAccess.peek(document, Limits.INPUT_BYTES.most());
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == '='
                    ? text.startsWith("=head0", i) || text.startsWith("=place", i)
                    : bytes[i] == 'P' && text.startsWith("P<", i)) {
                return true;
            }
        }
        return false;
    }

    private void addSections(Path document, String text, List<Path> targets) {
        SectionFiles folder = sections.computeIfAbsent(document.resolveSibling(""), SectionFiles::new);
        Deque<String> pending = new ArrayDeque<>(List.of(text));
        while (!pending.isEmpty()) {
            for (String paragraph : pending.remove().replace("\r\n", "\n").split("\n[ \t]*+\n[\n]*+", -1)) {
                String name = PseudoPod.included(paragraph);
                Path section = name == null ? null : folder.named(name);
                if (section != null && !targets.contains(key(section))) {
                    targets.add(key(section));
                    pending.add(FileAccess.peek(section, Limits.INPUT_BYTES.most()));
                }
            }
        }
    }

    /** Only what stands at the start of a line, outside code blocks, counts: the rest may be an example. */
    private static void addPlacements(Path document, String text, List<Path> targets) {
        Pattern placement = Pattern.compile("(?:=place\\s++|P<)(?:file:)?([^\\s>|:]++)");
        boolean inCode = false;
        for (String line : text.lines().map(String::strip).toList()) {
            inCode = inCode ? !line.startsWith("=end code") : line.startsWith("=begin code");
            Matcher found = placement.matcher(line);
            if (!inCode && found.lookingAt()) {
                String path = new String(found.group(1).getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
                try {
                    targets.add(key(document.resolveSibling(path)));
                } catch (InvalidPathException impossible) {
                    // The parser reports it.
                }
            }
        }
        targets.removeIf(target -> !Dialects.isTextSuffix(Dialects.suffix(target.toString())));
    }

    private static Path key(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
