package dev.podbind.internal.content.citations.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Reads MODS, PubMed's XML and BibTeXML. jsoup reads no DTD, so no entity that one declares is resolved. */
final class XmlReader {
    private XmlReader() {}

    static void read(String text, Works works) throws BadData {
        Element document = Jsoup.parse(text, "", Parser.xmlParser().setTrackPosition(true));
        Element root = document.firstElementChild();
        String name = root == null ? "" : name(root);
        if (name.startsWith("mods")) {
            entries(document, "mods").forEach(entry -> works.add(mods(entry), line(entry)));
        } else if (name.startsWith("PubmedArticle")) {
            entries(document, "PubmedArticle").forEach(entry -> works.add(pubMed(entry), line(entry)));
        } else if (root != null
                && (root.tagName().startsWith("bibtex") || name.equals("file") || name.equals("entry"))) {
            for (Element entry : entries(document, "entry")) {
                Element work = Objects.requireNonNullElse(entry.firstElementChild(), entry);
                BibTexFields.add(
                        name(work).toLowerCase(Locale.ROOT), entry.attr("id"), bibTex(work), line(entry), works);
            }
        } else {
            throw new BadData(0, "XML that starts with <" + name + "> is neither MODS, PubMed's XML nor BibTeXML");
        }
    }

    private static List<Element> entries(Element document, String name) throws BadData {
        List<Element> entries = new ArrayList<>(children(document, name));
        document.children().forEach(collection -> entries.addAll(children(collection, name)));
        if (entries.isEmpty()) {
            throw new BadData(0, "it has no <" + name + ">");
        }
        for (Element entry : entries) {
            if (entry.endSourceRange().isImplicit()) {
                throw new BadData(line(entry), "<" + name + "> is not closed");
            }
        }
        return entries;
    }

    private static Map<String, Object> mods(Element entry) {
        Element host = children(entry, "relatedItem").stream()
                .filter(item -> item.attr("type").equals("host"))
                .findFirst()
                .orElse(new Element("none"));
        Map<String, Object> fields = new HashMap<>();
        fields.put("id", entry.hasAttr("ID") ? entry.attr("ID") : typed(entry, "identifier", "citekey"));
        fields.put(
                "type",
                modsType(
                        (text(entry, "genre") + " " + text(host, "genre")).toLowerCase(Locale.ROOT), host.hasParent()));
        fields.put("title", modsTitle(entry));
        fields.put("container-title", modsTitle(host));
        List<Object> authors = new ArrayList<>();
        List<Object> editors = new ArrayList<>();
        for (Element name : Stream.concat(children(entry, "name").stream(), children(host, "name").stream())
                .toList()) {
            (text(name, "role", "roleTerm").toLowerCase(Locale.ROOT).startsWith("ed") ? editors : authors)
                    .add(modsName(name));
        }
        fields.put("author", authors);
        fields.put("editor", editors);
        // What the work itself says overrides what its host does.
        for (Element item : List.of(host, entry)) {
            put(fields, "issued", text(item, "originInfo", "dateIssued"));
            put(fields, "publisher", text(item, "originInfo", "publisher"));
            put(fields, "publisher-place", text(item, "originInfo", "place", "placeTerm"));
            put(fields, "edition", text(item, "originInfo", "edition"));
            put(fields, "URL", text(item, "location", "url"));
            for (String scheme : List.of("doi", "isbn", "issn")) {
                put(fields, scheme, typed(item, "identifier", scheme));
            }
            for (Element part : children(item, "part")) {
                put(fields, "issued", text(part, "date"));
                for (Element detail : children(part, "detail")) {
                    put(
                            fields,
                            detail.attr("type").equals("number") ? "issue" : detail.attr("type"),
                            text(detail, "number"));
                }
                String end = text(part, "extent", "end");
                put(fields, "page", text(part, "extent", "start") + (end.isEmpty() ? "" : "-" + end));
            }
        }
        return fields;
    }

    private static String modsType(String genre, boolean hosted) {
        if (genre.contains("conference")) {
            return "paper-conference";
        } else if (genre.contains("thesis") || genre.contains("report")) {
            return genre.contains("thesis") ? "thesis" : "report";
        } else if (hosted) {
            return genre.contains("book") ? "chapter" : "article-journal";
        }
        return genre.contains("web") ? "webpage" : genre.contains("article") ? "article-journal" : "book";
    }

    private static String modsTitle(Element item) {
        String subtitle = text(item, "titleInfo", "subTitle");
        return (text(item, "titleInfo", "nonSort") + " " + text(item, "titleInfo", "title")).strip()
                + (subtitle.isEmpty() ? "" : ": " + subtitle);
    }

    private static Map<String, Object> modsName(Element name) {
        String family = typed(name, "namePart", "family");
        if (!family.isEmpty()) {
            return Map.of("family", family, "given", typed(name, "namePart", "given"));
        }
        String whole = text(name, "namePart");
        return name.attr("type").equals("corporate") ? Map.of("literal", whole) : CslFields.name(whole);
    }

    private static Map<String, Object> pubMed(Element entry) {
        Element article = descendant(entry, "MedlineCitation", "Article");
        Element issue = descendant(article, "Journal", "JournalIssue");
        Map<String, Object> fields = new HashMap<>();
        fields.put("id", text(entry, "MedlineCitation", "PMID"));
        fields.put("type", "article-journal");
        fields.put("title", TaggedReader.withoutStop(text(article, "ArticleTitle")));
        fields.put("container-title", text(article, "Journal", "Title"));
        fields.put("container-title-short", text(article, "Journal", "ISOAbbreviation"));
        fields.put("volume", text(issue, "Volume"));
        fields.put("issue", text(issue, "Issue"));
        fields.put("page", text(article, "Pagination", "MedlinePgn"));
        String date = descendant(issue, "PubDate").children().stream()
                .map(Element::text)
                .collect(Collectors.joining(" "));
        fields.put("issued", date.matches("[\\d ]+") ? date.replace(' ', '-') : date);
        fields.put(
                "author",
                children(descendant(article, "AuthorList"), "Author").stream()
                        .map(author -> text(author, "LastName").isEmpty()
                                ? Map.of("literal", text(author, "CollectiveName"))
                                : Map.of("family", text(author, "LastName"), "given", text(author, "ForeName")))
                        .toList());
        Stream.concat(
                        children(article, "ELocationID").stream(),
                        descendant(entry, "PubmedData", "ArticleIdList").children().stream())
                .filter(id ->
                        id.attr("EIdType").equals("doi") || id.attr("IdType").equals("doi"))
                .forEach(id -> fields.put("DOI", id.text()));
        return fields;
    }

    private static Map<String, String> bibTex(Element work) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (Element field : work.children()) {
            List<Element> people = children(field, "person");
            for (Element value : people.isEmpty() ? List.of(field) : people) {
                String last = text(value, "last");
                fields.merge(
                        name(field).toLowerCase(Locale.ROOT),
                        last.isEmpty() ? value.text() : last + ", " + text(value, "first"),
                        (some, more) -> some + " and " + more);
            }
        }
        fields.values().removeIf(String::isEmpty);
        return fields;
    }

    private static void put(Map<String, Object> fields, String name, String value) {
        if (!value.isEmpty()) {
            fields.put(name, value);
        }
    }

    private static String typed(Element parent, String name, String type) {
        return children(parent, name).stream()
                .filter(child -> child.attr("type").equals(type))
                .map(Element::text)
                .collect(Collectors.joining(" "));
    }

    private static String text(Element from, String... path) {
        return descendant(from, path).text();
    }

    /** Returns the first element on a path, or an empty one. */
    private static Element descendant(Element from, String... path) {
        Element element = from;
        for (String name : path) {
            element = children(element, name).stream().findFirst().orElse(new Element("none"));
        }
        return element;
    }

    private static List<Element> children(Element parent, String name) {
        return parent.children().stream()
                .filter(child -> name(child).equals(name))
                .toList();
    }

    /** Returns the name without the prefix of its namespace. */
    private static String name(Element element) {
        return element.tagName().substring(element.tagName().indexOf(':') + 1);
    }

    private static int line(Element element) {
        return element.sourceRange().start().lineNumber() - 1;
    }
}
