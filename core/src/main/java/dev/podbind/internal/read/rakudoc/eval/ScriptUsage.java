package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Position;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.code.Argument;
import dev.podbind.internal.read.rakudoc.code.Declaration;
import dev.podbind.internal.read.rakudoc.code.RakuFiles;
import dev.podbind.internal.read.rakudoc.code.SourceFile;
import dev.podbind.layout.Block;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes a script's SYNOPSIS and OPTIONS from its {@code MAIN}, where the author has not. */
final class ScriptUsage {
    private final Evaluation evaluation;
    private final Scope scope;
    private final List<Declaration> candidates;
    private final UsageText usage;
    private final Position position;
    private final List<Element> body;
    private final boolean capitals;

    private ScriptUsage(Evaluation evaluation, Scope scope, SourceFile file, List<Element> text) {
        this.evaluation = evaluation;
        this.scope = scope;
        candidates = file.usages();
        position = candidates.get(0).position();
        usage = new UsageText(RakuFiles.stem(new File(file.name()).getName()), position);
        body = new ArrayList<>(text);
        capitals = Sections.usesCapitals(text) || text.stream().noneMatch(Element.Heading.class::isInstance);
    }

    static List<Element> added(Evaluation evaluation, Scope scope, SourceFile file, List<Element> text) {
        // A script that exists only to run a module's MAIN is a command for users, with or without comments.
        boolean documented = !text.isEmpty()
                || file.usages().stream()
                        .anyMatch(each ->
                                each.isDocumented() || !each.position().file().equals(file.name()));
        return file.usages().isEmpty() || !documented ? text : new ScriptUsage(evaluation, scope, file, text).write();
    }

    private List<Element> write() {
        if (Sections.find(body, "SYNOPSIS") < 0 && Sections.find(body, "USAGE") < 0) {
            List<Element> lines = new ArrayList<>();
            for (Declaration each : candidates) {
                if (!isProto(each)) {
                    lines.add(new Element.Paragraph(usage.line(each, true)));
                }
            }
            add("Synopsis", lines, "NAME");
        }
        List<Element> description = new ArrayList<>();
        ElementCollector commands = new ElementCollector();
        for (Declaration each : candidates) {
            List<Element> comment = DeclaratorText.of(each, evaluation, scope);
            if (candidates.size() == 1 || isProto(each)) {
                description.addAll(comment);
            } else if (!comment.isEmpty()) {
                commands.addItem(1, Block.ItemList.Kind.TERMS, usage.line(each, false), comment);
            }
        }
        int own = Sections.find(body, "DESCRIPTION");
        if (own >= 0) {
            body.addAll(own + 1, description);
        } else {
            add("Description", description, "NAME", "SYNOPSIS", "USAGE");
        }
        add("Commands", commands.finish(), "NAME", "SYNOPSIS", "USAGE", "DESCRIPTION");
        add("Options", options(), "NAME", "SYNOPSIS", "USAGE", "DESCRIPTION", "COMMANDS");
        return body;
    }

    private static boolean isProto(Declaration candidate) {
        return candidate.signature().startsWith("proto ");
    }

    /** Lists each option once, with each different thing that the candidates say of it. */
    private List<Element> options() {
        boolean ownSection = Sections.find(body, "OPTIONS") >= 0;
        Map<List<Span>, Map<String, List<Element>>> options = new LinkedHashMap<>();
        for (Declaration candidate : candidates) {
            for (Declaration parameter : candidate.parameters()) {
                Argument argument = parameter.argument();
                if (argument != null
                        && (parameter.isDocumented() || (argument.kind() == Argument.Kind.OPTION && !ownSection))) {
                    List<Element> text = Elements.joined(
                            DeclaratorText.of(parameter, evaluation, scope),
                            Elements.paragraph(usage.standard(argument)));
                    options.computeIfAbsent(usage.term(argument), unused -> new LinkedHashMap<>())
                            .putIfAbsent(Span.plain(Elements.inline(text, position)), text);
                }
            }
        }
        ElementCollector list = new ElementCollector();
        options.forEach((term, texts) -> list.addItem(
                1,
                Block.ItemList.Kind.TERMS,
                term,
                texts.values().stream().flatMap(List::stream).toList()));
        return list.finish();
    }

    /** Adds to the section of this title, or else starts it after the last of the sections {@code before} it. */
    private void add(String title, List<Element> content, String... before) {
        if (content.isEmpty()) {
            return;
        }
        int own = Sections.find(body, title);
        if (own >= 0) {
            body.addAll(Sections.end(body, own), content);
            return;
        }
        int at = 0;
        while (at < body.size() && !(body.get(at) instanceof Element.Heading)) {
            at++;
        }
        for (String name : before) {
            int start = Sections.find(body, name);
            at = start < 0 ? at : Math.max(at, Sections.end(body, start));
        }
        body.add(at, Sections.heading(capitals ? title.toUpperCase(Locale.ROOT) : title, body, position));
        body.addAll(at + 1, content);
    }
}
