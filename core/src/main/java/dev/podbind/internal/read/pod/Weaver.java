package dev.podbind.internal.read.pod;

import dev.podbind.Dialect;
import dev.podbind.Position;
import dev.podbind.internal.Lines;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.SourceFacts;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Does to a document what Pod::Weaver would on release: makes NAME, and gathers the collected commands into sections. */
final class Weaver {
    /** Each command and its heading, in the order of the sections: the default ones, and those of widely used bundles. */
    private static final List<String> USUAL = List.of(
            "usage",
            "USAGE",
            "option",
            "OPTIONS",
            "opt",
            "OPTIONS",
            "construct",
            "CONSTRUCTORS",
            "constructor",
            "CONSTRUCTORS",
            "type",
            "TYPES",
            "const",
            "CONSTANTS",
            "constant",
            "CONSTANTS",
            "var",
            "VARIABLES",
            "event",
            "EVENTS",
            "attr",
            "ATTRIBUTES",
            "attribute",
            "ATTRIBUTES",
            "required_attribute",
            "REQUIRED ATTRIBUTES",
            "class_method",
            "CLASS METHODS",
            "classmethod",
            "CLASS METHODS",
            "required_method",
            "REQUIRED METHODS",
            "method",
            "METHODS",
            "private_method",
            "PRIVATE METHODS",
            "func",
            "FUNCTIONS",
            "function",
            "FUNCTIONS");

    private static final List<String> OPENING = List.of("NAME", "VERSION", "SYNOPSIS", "DESCRIPTION", "OVERVIEW");

    private final Map<String, String> headings = new LinkedHashMap<>();
    private final IdentityHashMap<Element, String> collected = new IdentityHashMap<>();

    /** The project's own commands, with their headings, add to the usual ones or replace them. */
    Weaver(Map<String, String> own) {
        for (int i = 0; i < USUAL.size(); i += 2) {
            headings.put(USUAL.get(i), USUAL.get(i + 1));
        }
        headings.putAll(own);
    }

    boolean collects(String command) {
        return headings.containsKey(command);
    }

    /** Returns the heading that a command such as {@code =method} stands for. */
    Element entry(String command, List<Span> text) {
        Element heading = new Element.Heading(2, text);
        collected.put(heading, headings.get(command));
        return heading;
    }

    Document weave(List<Element> written, Source source, CodeReader codes) {
        Position start = new Position(source.name(), 1, 1);
        List<Element> body = collected.isEmpty() ? new ArrayList<>(written) : gathered(written, start);
        List<Element> prelude = takeRegions(body, "prelude");
        body.addAll(takeRegions(body, "postlude"));
        int afterName = 0;
        while (!prelude.isEmpty() && afterName < body.size() && !isSectionAfterName(body.get(afterName))) {
            afterName++;
        }
        body.addAll(afterName, prelude);

        List<String> packages = WeaverComments.packages(source.text());
        String podName = WeaverComments.podName(source.text());
        Document document = new Document(Dialect.POD, body)
                .withFacts(SourceFacts.of(Dialect.POD).withPage(podName, "").withPackages(packages));
        WeaverComments.Comment comment = WeaverComments.find(source.text(), "ABSTRACT");
        if (comment == null) {
            return document;
        }
        document = document.withFacts(document.facts().with(SourceFacts.Trait.WOVEN));
        Position position = Lines.advance(start, source.text(), comment.offset());
        List<Span> summary = codes.read(new PodParagraph(comment.text(), "", 0, position, 1));
        String name =
                !podName.isEmpty() || packages.isEmpty() || packages.get(0).equals("main") ? podName : packages.get(0);
        if (name.isEmpty() || body.stream().anyMatch(element -> "NAME".equals(sectionTitle(element)))) {
            return document.withSummary(summary);
        }
        List<Span> line = new ArrayList<>(List.of(new Span.Text(name + " - ", position)));
        line.addAll(summary);
        if (!body.isEmpty() && body.get(0) instanceof Element.Paragraph) {
            // Text before the first heading would otherwise read as more of NAME.
            boolean described = body.stream().anyMatch(element -> "DESCRIPTION".equals(sectionTitle(element)));
            body.addAll(0, described ? List.of() : List.of(section("DESCRIPTION", position)));
        }
        body.addAll(0, List.of(section("NAME", position), new Element.Paragraph(line)));
        return document.withBody(body);
    }

    /** The opening sections come first, then the collected ones, then the rest as written. */
    private List<Element> gathered(List<Element> written, Position position) {
        List<Element> body = new ArrayList<>();
        Map<String, List<Element>> sections = new LinkedHashMap<>();
        OPENING.forEach(title -> sections.put(title, new ArrayList<>()));
        for (String title : headings.values()) {
            if (collected.containsValue(title)) {
                sections.putIfAbsent(title, new ArrayList<>());
            }
        }
        Map<String, List<Element>> entries = new HashMap<>();
        List<Element> rest = new ArrayList<>();
        List<Element> current = body;
        for (Element element : written) {
            String title = sectionTitle(element);
            if (collected.containsKey(element)) {
                current = entries.computeIfAbsent(collected.get(element), unused -> new ArrayList<>());
            } else if (title != null) {
                current = sections.getOrDefault(title, rest);
            }
            current.add(element);
        }
        sections.forEach((title, own) -> {
            body.addAll(own.isEmpty() && entries.containsKey(title) ? List.of(section(title, position)) : own);
            body.addAll(entries.getOrDefault(title, List.of()));
        });
        body.addAll(rest);
        return body;
    }

    private static List<Element> takeRegions(List<Element> body, String format) {
        List<Element> taken = new ArrayList<>();
        List<Element> kept = new ArrayList<>(body.size());
        for (Element element : body) {
            if (element instanceof Element.Region region
                    && region.format().equals(format)
                    && !(region.body().get(0) instanceof Element.Data)) {
                taken.addAll(region.body());
            } else {
                kept.add(element);
            }
        }
        body.clear();
        body.addAll(kept);
        return taken;
    }

    private static boolean isSectionAfterName(Element element) {
        String title = sectionTitle(element);
        return title != null && !title.equals("NAME") && !title.equals("VERSION");
    }

    private static @Nullable String sectionTitle(Element element) {
        return element instanceof Element.Heading heading && heading.level() == 1
                ? Span.oneLine(Span.plain(heading.text())).toUpperCase(Locale.ROOT)
                : null;
    }

    private static Element section(String title, Position position) {
        return new Element.Heading(1, List.of(new Span.Text(title, position)));
    }
}
