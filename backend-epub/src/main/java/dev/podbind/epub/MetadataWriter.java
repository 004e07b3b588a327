package dev.podbind.epub;

import dev.podbind.layout.Metadata;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Writes what catalogues and stores read of a book, its accessibility included. */
final class MetadataWriter {
    static final String IDENTIFIER_ID = "identifier";

    private final Edition edition;
    private final Metadata metadata;
    private final XmlWriter xml;

    MetadataWriter(Edition edition, XmlWriter xml) {
        this.edition = edition;
        this.metadata = edition.publication().metadata();
        this.xml = xml;
    }

    /** The id of the cover's picture is empty if there is none. */
    void write(String coverId, boolean hasFormula) {
        xml.start("metadata").attribute("xmlns:dc", "http://purl.org/dc/elements/1.1/");
        if (!edition.epub3()) {
            xml.attribute("xmlns:opf", "http://www.idpf.org/2007/opf");
        }
        xml.line();
        xml.start("dc:identifier")
                .attribute("id", IDENTIFIER_ID)
                .text(metadata.identifier())
                .end()
                .line();
        titles();
        authors();
        element("dc:language", metadata.language());
        element("dc:description", metadata.subtitle());
        element("dc:rights", metadata.rights());
        dates();
        namedMeta("generator", metadata.generator());
        if (!coverId.isEmpty()) {
            namedMeta("cover", coverId);
        }
        accessibility(hasFormula);
        xml.end().line();
    }

    private void titles() {
        String title = Navigation.visible(metadata.title());
        if (edition.epub3() && !metadata.subtitle().isBlank()) {
            refined("dc:title", "title", title, "title-type").text("main").end().line();
            refined("dc:title", "subtitle", metadata.subtitle(), "title-type")
                    .text("subtitle")
                    .end()
                    .line();
        } else {
            element("dc:title", title);
        }
    }

    private void authors() {
        int count = 0;
        for (String author : metadata.authors()) {
            if (author.isBlank()) {
                continue;
            }
            if (edition.epub3()) {
                refined("dc:creator", "author" + ++count, author, "role");
                xml.attribute("scheme", "marc:relators").text("aut").end().line();
            } else {
                xml.start("dc:creator")
                        .attribute("opf:role", "aut")
                        .text(author)
                        .end()
                        .line();
            }
        }
    }

    private void dates() {
        element("dc:date", metadata.date());
        LocalDateTime modified = LocalDateTime.ofEpochSecond(metadata.modified().getEpochSecond(), 0, ZoneOffset.UTC);
        // LocalDateTime leaves out seconds that are 0, and a DateTimeFormatter is slow to load.
        String time = modified + (modified.getSecond() == 0 ? ":00Z" : "Z");
        if (edition.epub3()) {
            property("dcterms:modified", time);
        } else {
            xml.start("dc:date")
                    .attribute("opf:event", "modification")
                    .text(time)
                    .end()
                    .line();
        }
    }

    /** States only what is known of this book; conformance to WCAG is for a publisher to claim. */
    private void accessibility(boolean hasFormula) {
        boolean pictures = !edition.pictures().isEmpty();
        property("schema:accessMode", "textual");
        if (pictures) {
            property("schema:accessMode", "visual");
        }
        property("schema:accessModeSufficient", edition.picturesDescribed() ? "textual" : "textual,visual");
        feature("structuralNavigation", true);
        feature("tableOfContents", true);
        feature("readingOrder", true);
        feature("displayTransformability", true);
        feature("index", edition.publication().index() != null);
        feature("MathML", hasFormula);
        feature("alternativeText", pictures && edition.picturesDescribed());
        property("schema:accessibilityHazard", "none");

        String summary = "Reflowable text with a table of contents and marked headings, lists and tables.";
        if (pictures) {
            summary += edition.picturesDescribed()
                    ? " Every picture has alternative text."
                    : " Some pictures have no alternative text.";
        }
        if (edition.epub3()) {
            xml.start("meta")
                    .attribute("property", "schema:accessibilitySummary")
                    .attribute("xml:lang", "en");
            xml.text(summary).end().line();
        } else {
            namedMeta("schema:accessibilitySummary", summary);
        }
    }

    private void feature(String name, boolean present) {
        if (present) {
            property("schema:accessibilityFeature", name);
        }
    }

    /** Writes an element, and starts the one that says more about it. */
    private XmlWriter refined(String element, String id, String value, String property) {
        xml.start(element).attribute("id", id).text(value).end().line();
        return xml.start("meta").attribute("refines", "#" + id).attribute("property", property);
    }

    private void element(String name, String value) {
        if (!value.isBlank()) {
            xml.start(name).text(value).end().line();
        }
    }

    private void property(String name, String value) {
        if (edition.epub3()) {
            xml.start("meta").attribute("property", name).text(value).end().line();
        } else {
            namedMeta(name, value);
        }
    }

    private void namedMeta(String name, String content) {
        xml.start("meta")
                .attribute("name", name)
                .attribute("content", content)
                .endVoid()
                .line();
    }
}
