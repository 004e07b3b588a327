package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.extension.CustomBlock;
import dev.podbind.extension.CustomCode;
import dev.podbind.extension.MarkupExtension;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.syntax.Identifiers;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import dev.podbind.internal.read.rakudoc.syntax.Markup;
import dev.podbind.internal.read.rakudoc.syntax.RakuDocTypos;
import dev.podbind.internal.read.rakudoc.syntax.Value;
import dev.podbind.layout.Block;
import dev.podbind.layout.Style;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Hands custom blocks and codes to the extensions, and shows those that none takes. */
final class ExtensionDispatch {
    private final Evaluation evaluation;
    private @Nullable List<MarkupExtension> extensions;

    ExtensionDispatch(Evaluation evaluation) {
        this.evaluation = evaluation;
    }

    List<Element> block(Instance block) {
        String name = block.type().base();
        Position position = block.position();
        Map<String, String> options = new HashMap<>();
        block.options().all().forEach((key, value) -> options.put(key, asText(value)));
        CustomBlock custom = new CustomBlock(name, options, Blocks.source(block));
        Optional<String> markup = ask(extension -> extension.block(custom), position);
        if (markup.isPresent()) {
            return evaluation.captions.captioned(block, true, parsed(Line.split(markup.get(), position), block));
        }
        Block.Callout.Kind kind = Element.Callout.kindOf(name);
        if (kind != null) {
            return callout(block, kind);
        } else if (name.equalsIgnoreCase("epigraph")) {
            BlockOptions.checkSpelling(block.node().options(), position, evaluation);
            List<Span> source = evaluation.captions.option(block, "by");
            return evaluation.captions.anchored(
                    block, List.of(Element.Nested.epigraph(parsed(block.lines(), block), source, position)));
        }
        if (block.options().flag("warn", true)) {
            evaluation.report(DiagnosticCode.UNKNOWN_BLOCK
                    .warning(position, "unknown block " + block.node().name())
                    .withHint(RakuDocTypos.hintFor(block.node().name())));
        }
        List<Span> alt = evaluation.captions.option(block, "alt");
        if (!alt.isEmpty()) {
            return evaluation.captions.anchored(block, Elements.paragraph(alt));
        }
        if (block.scope().is(Scope.Trait.LEGACY)) {
            // RakuDoc v2 shows the lines as they are, but authors of Pod6 count on Rakudo, which reads them as markup.
            return evaluation.captions.headed(block, name, parsed(block.lines(), block));
        }
        List<Span> text = List.of(new Span.Text(
                custom.text(),
                block.lines().isEmpty() ? position : block.lines().get(0).start()));
        Element body = new Element.Verbatim(Block.Code.Kind.CODE, Element.Verbatim.NO_LANGUAGE, text);
        return evaluation.captions.headed(block, name, custom.text().isEmpty() ? List.of() : List.of(body));
    }

    private List<Element> callout(Instance block, Block.Callout.Kind kind) {
        List<Element> body = parsed(block.lines(), block);
        List<Span> title = evaluation.captions.option(block, "caption");
        if (block.number() != null) {
            title = Elements.joined(
                    List.of(block.text(block.type().base() + " ")), evaluation.captions.formed(block, title));
        }
        return evaluation.captions.anchored(block, List.of(new Element.Callout(kind, title, body)));
    }

    private List<Element> parsed(List<Line> lines, Instance block) {
        List<Element> body = new ArrayList<>();
        evaluation.nest(
                1,
                block.position(),
                () -> body.addAll(
                        evaluation.blocks.parse(lines, true, block.scope().inner())));
        return body;
    }

    private static String asText(Value value) {
        return !value.text().isEmpty() ? value.text() : value.truth() ? "True" : "False";
    }

    List<Span> code(Markup.Code code, Scope scope) {
        Position position = code.position();
        CustomCode custom = custom(code);
        boolean reserved = !code.letter().equals("M") && code.letter().charAt(0) <= 'Z';
        Optional<String> markup = reserved ? Optional.empty() : ask(extension -> extension.code(custom), position);
        if (markup.isPresent()) {
            return evaluation.inlines.spans(Line.split(markup.get(), position), scope);
        }
        if (!code.letter().equals("M")) {
            evaluation.warn(position, DiagnosticCode.UNKNOWN_CODE, "unknown markup code " + code.letter() + "<>");
            if (code.meta() != null && code.fault().isEmpty()) {
                return evaluation.inlines.label(code, scope);
            }
            // If the code is not closed, what follows its bar may be the rest of the paragraph.
            List<Span> text = evaluation.inlines.convert(code.content(), scope);
            return code.meta() == null
                    ? text
                    : Elements.joined(text, List.of(new Span.Text("|" + code.meta(), position)));
        }
        evaluation.warn(position, DiagnosticCode.UNKNOWN_CODE, "no extension knows M<> for \"" + custom.name() + "\"");
        if (code.meta() == null) {
            return List.of(new Span.Text(custom.text(), position));
        }
        Span anchor = new Span.Anchor(List.of(), List.of(custom.name()), null);
        return List.of(anchor, new Span.Styled(Style.UNDERLINE, evaluation.inlines.label(code, scope)));
    }

    private static CustomCode custom(Markup.Code code) {
        String text = code.source().strip();
        List<String> strings = MetaLists.strings(Objects.requireNonNullElse(code.meta(), ""), ';');
        if (!code.letter().equals("M")) {
            return new CustomCode(code.letter(), text, strings);
        }
        if (!strings.isEmpty()) {
            return new CustomCode(strings.get(0), text, strings.subList(1, strings.size()));
        }
        // S26 has M<Name: text>.
        int colon = Identifiers.end(text, 0);
        return text.startsWith(":", colon)
                ? new CustomCode(
                        text.substring(0, colon), text.substring(colon + 1).strip(), List.of())
                : new CustomCode("", text, List.of());
    }

    private Optional<String> ask(Function<MarkupExtension, Optional<String>> question, Position position) {
        for (MarkupExtension extension : extensions(position)) {
            Optional<String> answer = Optional.empty();
            try {
                answer = Objects.requireNonNull(question.apply(extension), "it returned null");
            } catch (RuntimeException | LinkageError failure) {
                evaluation.error(
                        position,
                        DiagnosticCode.EXTENSION_FAILED,
                        extension.getClass().getName() + " failed: " + failure);
            }
            if (answer.isPresent()) {
                evaluation.expand(answer.get().length(), position);
                return answer;
            }
        }
        return Optional.empty();
    }

    private List<MarkupExtension> extensions(Position position) {
        if (extensions == null) {
            extensions = new ArrayList<>();
            try {
                ServiceLoader.load(MarkupExtension.class).forEach(extensions::add);
            } catch (ServiceConfigurationError | LinkageError failure) {
                evaluation.error(
                        position, DiagnosticCode.EXTENSION_FAILED, "cannot load an extension: " + failure.getMessage());
            }
        }
        return extensions;
    }
}
