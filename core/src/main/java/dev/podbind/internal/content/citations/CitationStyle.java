package dev.podbind.internal.content.citations;

import dev.podbind.Diagnostic;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.document.Element.Bibliography;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.source.Resources;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.select.Elements;
import org.jspecify.annotations.Nullable;

/**
 * A CSL style with its locale. Nothing is fetched: a URL stands for the bundled style of the same name.
 *
 * @param xml the style, free of any DTD
 * @param inNotes whether its markers are footnotes
 */
record CitationStyle(String xml, String locale, boolean inNotes) {
    private static final String STANDARD = "ieee";
    private static final String STANDARD_LOCALE = "en-GB";
    private static final int MOST_ELEMENTS = 1_000_000;
    private static final int DEEPEST = 200;
    private static final Map<String, String> SHORT_NAMES = Map.of(
            "acm",
            "association-for-computing-machinery",
            "chicago",
            "chicago-author-date",
            "harvard",
            "harvard-cite-them-right",
            "mla",
            "modern-language-association",
            "ama",
            "american-medical-association",
            "lncs",
            "springer-lecture-notes-in-computer-science");
    private static final Map<String, String> USUAL_REGIONS = Map.of(
            "en", "GB", "cs", "CZ", "da", "DK", "sv", "SE", "nb", "NO", "uk", "UA", "ja", "JP", "ko", "KR", "zh", "CN");

    static CitationStyle standard() {
        return new CitationStyle(Objects.requireNonNull(bundled(STANDARD + ".csl")), STANDARD_LOCALE, false);
    }

    /** Returns the style that a document asks for. What cannot be had is reported, and the standard takes its place. */
    static CitationStyle of(Bibliography settings, Resources resources, Consumer<Diagnostic> diagnostics) {
        String locale = settings.locale().isEmpty() ? STANDARD_LOCALE : bundledLocale(settings.locale());
        if (locale == null) {
            diagnostics.accept(DiagnosticCode.BAD_CITATION.warning(
                    settings.position(),
                    "podbind has no citation locale " + settings.locale() + "; " + STANDARD_LOCALE + " is used"));
            locale = STANDARD_LOCALE;
        }
        try {
            String name = settings.style().isEmpty() ? STANDARD : settings.style();
            boolean isFile = name.startsWith("file:") || (name.endsWith(".csl") && !name.startsWith("http"));
            return checked(
                    isFile
                            ? resources
                                    .text(name.replaceFirst("^file:(//(?=/))?", ""), settings.position())
                                    .text()
                            : named(name),
                    locale);
        } catch (Resources.Unavailable problem) {
            diagnostics.accept(DiagnosticCode.BAD_CITATION
                    .warning(
                            settings.position(),
                            "cannot use the citation style " + settings.style() + ": " + problem.getMessage()
                                    + "; IEEE is used")
                    .withHint("save the style's .csl file beside the document, and name that file"));
            return new CitationStyle(standard().xml(), locale, false);
        }
    }

    private static String named(String nameOrUrl) throws Resources.Unavailable {
        String name = nameOrUrl
                .substring(nameOrUrl.lastIndexOf('/') + 1)
                .replaceFirst("\\.csl$", "")
                .toLowerCase(Locale.ROOT);
        String xml = bundled(SHORT_NAMES.getOrDefault(name, name) + ".csl");
        if (xml == null) {
            throw new Resources.Unavailable("it does not come with podbind, and nothing is fetched");
        }
        return xml;
    }

    /** The engine's XML parser would resolve entities, and prints its faults. So it gets only what jsoup has written. */
    private static CitationStyle checked(String xml, String locale) throws Resources.Unavailable {
        Element style = Jsoup.parse(xml, "", Parser.xmlParser()).firstElementChild();
        if (style == null || !style.tagName().equals("style")) {
            throw new Resources.Unavailable("it is no CSL style");
        }
        Element parent = style.selectFirst("link[rel=independent-parent]");
        if (parent != null) {
            return checked(named(parent.attr("href")), locale);
        } else if (style.selectFirst("citation > layout") == null
                || style.selectFirst("bibliography > layout") == null) {
            throw new Resources.Unavailable("it must define both <citation> and <bibliography>");
        }
        Map<String, Element> macros = new HashMap<>();
        style.getElementsByTag("macro").forEach(macro -> macros.put(macro.attr("name"), macro));
        if (size(style, macros, 0, MOST_ELEMENTS) > MOST_ELEMENTS) {
            throw new Resources.Unavailable("its macros call each other without end");
        }
        style.getElementsByTag("info").remove();
        return new CitationStyle(style.outerHtml(), locale, style.attr("class").equals("note"));
    }

    /** Counts the elements with each macro in the place of its call, and stops once there are more than {@code most}. */
    private static int size(Element element, Map<String, Element> macros, int depth, int most) {
        if (depth > DEEPEST) {
            return most + 1;
        }
        int size = 1;
        Element first = macros.getOrDefault(element.attr("macro"), element).firstElementChild();
        for (Element child = first; child != null && size <= most; child = child.nextElementSibling()) {
            size += child.tagName().equals("macro") ? 0 : size(child, macros, depth + 1, most - size);
        }
        return size;
    }

    /**
     * Returns the style for markers whose locators have this label. citeproc-java 3.5 ignores the conditions "locator" and
     * "disambiguate", so they become tests of variables. A work has a year suffix just if its marker would be ambiguous.
     */
    String xmlFor(String label) {
        Element style = Jsoup.parse(xml, "", Parser.xmlParser());
        for (Element condition : style.select("if, else-if")) {
            List<String> variables = new ArrayList<>(List.of(condition.attr("variable")));
            for (String tested : condition.attr("locator").split(" ", -1)) {
                variables.add(tested.isEmpty() ? "" : tested.equals(label) ? "locator" : "never-set");
            }
            variables.add(condition.hasAttr("disambiguate") ? "year-suffix" : "");
            String all = Span.oneLine(String.join(" ", variables));
            if (!all.isEmpty()) {
                condition.attr("variable", all);
            }
        }
        return style.outerHtml();
    }

    /** Returns a style whose markers give the numbers of their works, in the order of this style's bibliography. */
    String xmlForSorting() {
        Element style = Jsoup.parse(xmlFor(""), "", Parser.xmlParser());
        Element citation = style.expectFirst("citation").empty().clearAttributes();
        style.select("bibliography > sort").forEach(sort -> citation.appendChild(sort.clone()));
        citation.appendElement("layout")
                .attr("delimiter", " ")
                .appendElement("text")
                .attr("variable", "citation-number");
        return style.outerHtml();
    }

    /** Whether the bibliography is sorted by nothing but the order of citation, if at all. */
    boolean listsAsCited() {
        return sortKeys().stream().allMatch(key -> key.is("[variable=citation-number]:not([sort=descending])"));
    }

    /** Whether the numbers of the bibliography's entries may fall. */
    boolean mayCountDown() {
        return xml.contains("citation-number") && sortKeys().is("[sort=descending]");
    }

    /** Returns an attribute of the style's {@code citation} or {@code bibliography}; empty if it is not set. */
    String option(String part, String name) {
        return Jsoup.parse(xml, "", Parser.xmlParser())
                .select("style > " + part)
                .attr(name);
    }

    /** Returns the locale's word for a term, unless the style has its own. */
    String term(String name) {
        String term = "term[name=" + name + "]:not([form])";
        Element own = Jsoup.parse(xml, "", Parser.xmlParser()).select("locale " + term).stream()
                .filter(each ->
                        locale.startsWith(each.parents().select("locale").attr("xml:lang")))
                .findFirst()
                .orElse(null);
        return own != null
                ? own.text()
                : Jsoup.parse(Objects.requireNonNull(localeXml(locale)), "", Parser.xmlParser())
                        .select(term)
                        .text();
    }

    private Elements sortKeys() {
        return Jsoup.parse(xml, "", Parser.xmlParser()).select("bibliography > sort > key");
    }

    private static @Nullable String bundledLocale(String tag) {
        Locale asked = Locale.forLanguageTag(tag.replace('_', '-'));
        String language = asked.getLanguage();
        return Stream.of(asked.getCountry(), USUAL_REGIONS.getOrDefault(language, language.toUpperCase(Locale.ROOT)))
                .map(region -> language + "-" + region)
                .filter(name -> localeXml(name) != null)
                .findFirst()
                .orElse(null);
    }

    static @Nullable String localeXml(String name) {
        return bundled("locales-" + name + ".xml");
    }

    private static @Nullable String bundled(String file) {
        try (InputStream in = CitationStyle.class.getResourceAsStream("csl/" + file)) {
            return in == null ? null : new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
