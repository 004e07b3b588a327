package dev.podbind.internal.run;

import dev.podbind.Dialect;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.TreeRewriter;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.plan.Input;
import dev.podbind.internal.plan.Plan;
import dev.podbind.internal.read.Readers;
import dev.podbind.internal.read.source.Reader;
import dev.podbind.internal.read.source.Source;
import dev.podbind.layout.Block;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Warns of each public routine that neither a comment of its own nor a heading or item of its module's page describes. */
final class CoverageCheck {
    private static final Pattern NAME =
            Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+(?:[-'][\\p{L}_][\\p{L}\\p{N}_]*+)*+");

    private final FileAccess files;
    private final @Nullable Dialect dialect;
    private final Report report;
    private final Map<String, List<Document>> pages = new HashMap<>();

    CoverageCheck(Plan plan, FileAccess files, @Nullable Dialect dialect, Report report) {
        this.files = files;
        this.dialect = dialect;
        this.report = report;
        for (Input input : plan.inputs()) {
            Path file = input.file();
            for (String key : List.of(input.page().name(), file == null ? "" : key(file))) {
                pages.computeIfAbsent(key, unused -> new ArrayList<>())
                        .add(input.parsed().document());
            }
        }
    }

    void run(Collection<Path> code) {
        for (Path file : code) {
            report.attempt(file.toString(), () -> check(file));
        }
    }

    private void check(Path file) {
        Source source = Readers.decode(file.toString(), files.read(file), dialect, reportedOnReading -> {});
        Set<String> described = new HashSet<>();
        Set<String> asked = new HashSet<>();
        List<Reader.Routine> routines = Readers.of(source, dialect).routines(source);
        for (Reader.Routine routine : routines) {
            for (String key : List.of(key(file), routine.owner())) {
                if (!key.isEmpty() && asked.add(key)) {
                    pages.getOrDefault(key, List.of()).forEach(page -> addNames(page, described));
                }
            }
        }
        Set<String> named = new HashSet<>();
        for (Reader.Routine routine : routines) {
            if (!described.contains(routine.name()) && named.add(routine.owner() + " " + routine.name())) {
                report.accept(DiagnosticCode.UNDOCUMENTED.warning(
                        routine.position(),
                        routine.name() + (routine.owner().isEmpty() ? "" : " in " + routine.owner())
                                + " is not documented"));
            }
        }
    }

    /** A document beside a module has its path but for the suffix. */
    private static String key(Path file) {
        return Readers.stem(file.toAbsolutePath().normalize().toString());
    }

    private static void addNames(Document page, Set<String> names) {
        new TreeRewriter() {
            @Override
            public void heading(Element.Heading heading) {
                add(heading.text());
            }

            @Override
            protected Element.Items.Item item(Element.Items list, Element.Items.Item item) {
                if (list.kind() == Block.ItemList.Kind.TERMS && item.label() != null) {
                    add(item.label());
                } else if (!item.body().isEmpty() && item.body().get(0) instanceof Element.Paragraph first) {
                    // A bullet describes the routine that it starts with.
                    Matcher name = NAME.matcher(Span.plain(first.text()).replaceFirst("^\\S*->", ""));
                    names.add(name.find() ? name.group() : "");
                }
                return super.item(list, item);
            }

            private void add(List<Span> text) {
                String line = Span.oneLine(Span.plain(text));
                // The names of variables and parameters describe no routine.
                NAME.matcher(line.replaceAll("[$@%](?![.!])\\w++", " "))
                        .results()
                        .forEach(name -> names.add(name.group()));
                names.addAll(List.of(line.split(" ", -1)));
            }
        }.elements(page.body());
    }
}
