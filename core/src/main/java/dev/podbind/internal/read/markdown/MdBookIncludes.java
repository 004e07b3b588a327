package dev.podbind.internal.read.markdown;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.source.Reader;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.read.source.Source;
import dev.podbind.layout.Block;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Obeys mdBook's <code>{{#include file}}</code>, which may end in <code>:2:10</code> for lines or <code>:name</code> for a region. */
final class MdBookIncludes {
    private static final Pattern INCLUDE = Pattern.compile(
            "(\\\\?)\\{\\{ ?#(?:rustdoc_include|include|playground) ++([^\\s:}]++)(?::([^\\s}]*+))?[^}\\n]{0,200}+\\}\\}");
    private static final Pattern LINES = Pattern.compile("(\\d{0,9})(:(\\d{0,9}))?");

    private final Reader.Context context;
    private long included;

    MdBookIncludes(Reader.Context context) {
        this.context = context;
    }

    /** Returns a listing with the text of each file that it includes. */
    String inCode(String code, Position position) {
        return !code.contains("{{")
                ? code
                : INCLUDE.matcher(code).replaceAll(include -> {
                    Source source = include.group(1).isEmpty() ? part(include, position) : null;
                    return Matcher.quoteReplacement(
                            source == null
                                    ? include.group().substring(include.group(1).length())
                                    : source.text());
                });
    }

    /** Returns the blocks of the file that a paragraph includes, or null if the paragraph is anything else. */
    @Nullable
    List<Element> inParagraph(String written, Position position) {
        Matcher include = INCLUDE.matcher(written.strip());
        Source source = include.matches() && include.group(1).isEmpty() ? part(include, position) : null;
        if (source == null) {
            return null;
        } else if (!context.isDocument(source.name())) {
            return List.of(new Element.Verbatim(
                    Block.Code.Kind.CODE, source.suffix(), List.of(new Span.Text(source.text(), position))));
        } else if (include.group(3) == null) {
            context.noteInclusion(source);
        }
        return context.place(source, position, context.diagnostics());
    }

    private @Nullable Source part(java.util.regex.MatchResult include, Position position) {
        try {
            Source source = context.resources().text(include.group(2), position);
            included += source.text().length() + Limits.FILE_COST;
            Limits.EXPANSION.check(included, position);
            return new Source(
                    source.name(),
                    String.join(
                            "\n",
                            chosen(source.text().lines().toList(), Objects.requireNonNullElse(include.group(3), ":"))));
        } catch (Resources.Unavailable missing) {
            context.diagnostics()
                    .accept(DiagnosticCode.PLACEMENT.warning(
                            position, "cannot place " + include.group(2) + ": " + missing.getMessage()));
            return null;
        }
    }

    private static List<String> chosen(List<String> lines, String selector) throws Resources.Unavailable {
        Matcher range = LINES.matcher(selector);
        if (range.matches()) {
            int first = range.group(1).isEmpty() ? 1 : Math.max(1, Integer.parseInt(range.group(1)));
            String end = range.group(2) == null ? range.group(1) : range.group(3);
            int last = Math.min(lines.size(), end.isEmpty() ? lines.size() : Integer.parseInt(end));
            if (first > last && !lines.isEmpty()) {
                throw new Resources.Unavailable("it has no lines " + selector);
            }
            return lines.subList(Math.min(first - 1, last), last);
        }
        Pattern start = Pattern.compile("ANCHOR: *" + Pattern.quote(selector) + "(?![\\w-])");
        Pattern end = Pattern.compile("ANCHOR_END: *" + Pattern.quote(selector) + "(?![\\w-])");
        List<String> rest =
                lines.stream().dropWhile(line -> !start.matcher(line).find()).toList();
        if (rest.isEmpty()) {
            throw new Resources.Unavailable("it has no region " + selector);
        }
        return rest.stream()
                .takeWhile(line -> !end.matcher(line).find())
                .filter(line -> !line.contains("ANCHOR:") && !line.contains("ANCHOR_END:"))
                .toList();
    }
}
