package dev.podbind.internal.stages.resolve;

import dev.podbind.Diagnostic;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Medium;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.html.HtmlBlocks;
import dev.podbind.internal.read.source.Spelling;
import dev.podbind.layout.Block;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Decides what one output shows of the regions that are meant for single formats. Regions that stand side by side are
 * versions of one thing: an output shows its own, else the one in HTML, else the one in plain text.
 */
final class RegionChoice {
    private static final Set<String> HTML = Set.of("html", "xhtml");
    private static final Set<String> TEXT = Set.of("text", "txt");
    private static final Set<String> OF_SOME_FORMAT =
            Set.of("html", "xhtml", "epub", "man", "roff", "latex", "tex", "markdown");

    /** Names that other tools show. */
    private static final Set<String> FOR_READERS = Set.of(
            "note",
            "tip",
            "warning",
            "caution",
            "important",
            "example",
            "usage",
            "ref",
            "sig",
            "options",
            "code",
            "table",
            "figure",
            "image",
            "sidebar",
            "quote",
            "pdf",
            "docbook",
            "xml",
            "rtf",
            "wiki",
            "md");

    /** The first words of regions for programs and maintainers. Names with "::", a dot or a leading "_" are such too. */
    private static final Set<String> NOT_FOR_READERS = Set.of("""
            apidoc author autodoc blame buildtoc changes comment commented coverage critic deprecated developer docs \
            editor editorial emacs fixme hackers hidden hide ignore ignored internal later maintainer meta metacpan \
            metadata notyet openssl original pod podchecker podcoverage podspell private production readme spell \
            spellcheck spelling stopword synopsis test testing todo unprinted vim vimdoc""".split(" "));

    private final Medium medium;
    private final String format;
    private final boolean raw;
    private final Consumer<Diagnostic> diagnostics;

    RegionChoice(Medium medium, String format, boolean raw, Consumer<Diagnostic> diagnostics) {
        this.medium = medium;
        this.raw = raw;
        this.format = format;
        this.diagnostics = diagnostics;
    }

    /** Returns the elements with each region replaced by what is shown of it. */
    List<Element> among(List<Element> elements) {
        List<Element> shown = new ArrayList<>(elements.size());
        List<Element.Region> neighbours = new ArrayList<>();
        for (Element element : elements) {
            if (element instanceof Element.Region region && Element.Callout.kindOf(region.format()) == null) {
                neighbours.add(region);
                continue;
            } else if (!neighbours.isEmpty()) {
                choose(neighbours, shown);
                neighbours.clear();
            }
            shown.add(element);
        }
        if (!neighbours.isEmpty()) {
            choose(neighbours, shown);
        }
        return shown;
    }

    /** A format that takes no raw text, as PDF does not, still has the regions that hold Pod for it. */
    boolean isShown(Element.Region region) {
        if (medium.regions().contains(format) || !holdsPod(region)) {
            return region.isFor(medium.regions());
        }
        Set<String> names = new HashSet<>(medium.regions());
        names.add(format);
        return region.isFor(names);
    }

    private static boolean holdsPod(Element.Region region) {
        return region.body().stream().noneMatch(Element.Data.class::isInstance);
    }

    private void choose(List<Element.Region> regions, List<Element> shown) {
        boolean own = false;
        boolean ownBesidesHtml = false;
        boolean html = false;
        boolean text = false;
        boolean anyFormat = false;
        for (Element.Region region : regions) {
            // "!:latex" is text for nearly all outputs, not their version of the HTML beside it.
            boolean version = isShown(region) && (!isNegated(region) || !region.isFor(HTML));
            own |= version;
            ownBesidesHtml |= version && !region.isFor(HTML);
            html |= isIn(region, HTML);
            text |= isIn(region, TEXT);
            anyFormat |= isIn(region, OF_SOME_FORMAT);
        }
        boolean showsText = text && !own && (!html || medium.has(Medium.Trait.TEXT_ONLY));
        for (Element.Region region : regions) {
            if (isShown(region)) {
                shown.addAll(ownBesidesHtml && isIn(region, HTML) ? List.of() : among(region.body()));
            } else if (isIn(region, HTML)) {
                shown.addAll(own || showsText ? List.of() : converted(region, true));
            } else if (isIn(region, TEXT) && (anyFormat || !holdsPod(region))) {
                // A lone "=for text" remark is for readers of plain text; a lone block holds what nothing else says.
                boolean remark = !anyFormat && startsOnItsCommand(region);
                shown.addAll(showsText && !remark ? converted(region, false) : List.of());
            } else if (!isIn(region, OF_SOME_FORMAT)
                    && !region.format().startsWith("!:")
                    && !(isIn(region, Set.of("pdf")) && holdsPod(region))
                    && isForReaders(region.format())
                    && !isAside(region)) {
                String meant = Spelling.nearest(region.format(), new TreeSet<>(OF_SOME_FORMAT));
                diagnostics.accept(
                        DiagnosticCode.UNSHOWN_REGION
                                .warning(
                                        region.position(),
                                        "no format shows a region named \"" + region.format()
                                                + "\", so its text is left out")
                                .withHint(
                                        meant != null
                                                ? "did you mean \"" + meant + "\"?"
                                                : "to show it, take it out of the region; to hide it quietly, name the region \"comment\""));
            }
        }
    }

    /** A region that holds Pod is for its format alone. One that holds data is shown for want of anything else. */
    private List<Element> converted(Element.Region region, boolean html) {
        List<Element> elements = new ArrayList<>();
        for (Element element : region.body()) {
            if (element instanceof Element.Data data && raw) {
                elements.addAll(
                        html
                                ? HtmlBlocks.read(data)
                                : List.of(new Element.Verbatim(
                                        Block.Code.Kind.CODE,
                                        Element.Verbatim.NO_LANGUAGE,
                                        List.of(new Span.Text(data.text(), data.position())))));
            }
        }
        return elements;
    }

    private static boolean startsOnItsCommand(Element.Region region) {
        return region.body().get(0) instanceof Element.Data data
                && data.position().line() == region.position().line();
    }

    private static boolean isNegated(Element.Region region) {
        return region.format().startsWith("!");
    }

    private static boolean isIn(Element.Region region, Set<String> formats) {
        return !isNegated(region) && region.isFor(formats);
    }

    /** One paragraph after {@code =for} and a made-up word is how Pod's authors write a comment. */
    private static boolean isAside(Element.Region region) {
        return region.body().get(0) instanceof Element.Data data
                && data.position().line() <= region.position().line() + 1
                && !FOR_READERS.contains(region.format())
                && Spelling.nearest(region.format(), OF_SOME_FORMAT) == null;
    }

    /** {@code test_synopsis} and {@code tests} are for tools, but {@code testimonial} is not. */
    private static boolean isForReaders(String format) {
        int end = 0;
        while (end < format.length() && Character.isLetter(format.charAt(end))) {
            end++;
        }
        String word = format.substring(0, end);
        String singular = word.endsWith("s") ? word.substring(0, end - 1) : word;
        return !NOT_FOR_READERS.contains(word)
                && !NOT_FOR_READERS.contains(singular)
                && !format.contains("::")
                && !format.contains(".")
                && !format.startsWith("_");
    }
}
