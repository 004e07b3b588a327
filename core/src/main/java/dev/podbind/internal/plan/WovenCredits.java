package dev.podbind.internal.plan;

import dev.podbind.Dialect;
import dev.podbind.Position;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.SourceFacts;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.plan.project.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds the sections on authors and copyright that Pod::Weaver would. A book says this once, in its front matter. */
final class WovenCredits {
    private static final Set<String> FORMATS = Set.of("man", "markdown");

    private WovenCredits() {}

    static Input added(Input input, @Nullable Project project) {
        Document document = input.parsed().document();
        if (project == null
                || document.isEmpty()
                || document.facts().dialect() != Dialect.POD
                || !(project.credits().onEveryPage() || document.facts().is(SourceFacts.Trait.WOVEN))) {
            return input;
        }
        Position position = Position.of(input.name());
        List<String> authors = project.credits().authors();
        List<Element> sections = new ArrayList<>();
        if (!authors.isEmpty() && !hasSection(document, "AUTHOR")) {
            sections.add(new Element.Heading(1, text(authors.size() == 1 ? "AUTHOR" : "AUTHORS", position)));
            authors.forEach(author -> sections.add(new Element.Paragraph(text(author, position))));
        }
        if (project.credits().legal()
                && !project.rights().isEmpty()
                && !hasSection(document, "COPYRIGHT")
                && !hasSection(document, "LICEN")) {
            sections.add(new Element.Heading(1, text("COPYRIGHT AND LICENSE", position)));
            sections.add(new Element.Paragraph(text(project.rights().replaceFirst("^©", "Copyright ©"), position)));
        }
        if (sections.isEmpty()) {
            return input;
        }
        List<Element> body = new ArrayList<>(document.body());
        body.add(new Element.Conditional(FORMATS, sections, List.of(), false));
        return input.with(input.parsed().withDocument(document.withBody(body)), input.part());
    }

    private static boolean hasSection(Document document, String word) {
        return document.body().stream()
                .anyMatch(element -> element instanceof Element.Heading heading
                        && heading.level() == 1
                        && Span.plain(heading.text())
                                .toUpperCase(Locale.ROOT)
                                .strip()
                                .startsWith(word));
    }

    private static List<Span> text(String text, Position position) {
        return List.of(new Span.Text(text, position));
    }
}
