package dev.podbind.epub;

import dev.podbind.layout.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import nl.siegmann.epublib.domain.Resource;
import org.jspecify.annotations.Nullable;

/** The list of a book's files, with its metadata and reading order. epublib writes only the form of EPUB 2. */
final class PackageDocument {
    private record Item(Resource resource, String properties) {}

    private final Edition edition;
    private final List<Item> items = new ArrayList<>();
    private final List<Resource> spine = new ArrayList<>();
    private String coverId = "";
    private boolean hasFormula;

    PackageDocument(Edition edition) {
        this.edition = edition;
    }

    void add(Resource resource, String properties) {
        items.add(new Item(resource, properties));
    }

    void addToSpine(Resource page, boolean withFormula) {
        add(page, withFormula ? "mathml" : "");
        spine.add(page);
        hasFormula |= withFormula;
    }

    /** Adds the cover and the pictures of the text, which may include the cover. */
    void addPictures(@Nullable Image cover) {
        if (cover != null) {
            Resource resource = resource(cover);
            coverId = resource.getId();
            add(resource, "cover-image");
        }
        for (Image image : edition.pictures()) {
            if (cover == null || !image.fileName().equals(cover.fileName())) {
                add(resource(image), "");
            }
        }
    }

    private static Resource resource(Image image) {
        return Container.resource(Edition.href(image), image.type().mediaType(), image.bytes());
    }

    /** Returns the package document, followed by all that it lists. */
    List<Resource> files(List<Navigation.Landmark> landmarks) {
        XmlWriter xml = XmlWriter.document();
        xml.start("package").attribute("xmlns", "http://www.idpf.org/2007/opf");
        xml.attribute("version", edition.epub3() ? "3.0" : "2.0");
        xml.attribute("unique-identifier", MetadataWriter.IDENTIFIER_ID);
        if (edition.epub3()) {
            xml.attribute("xml:lang", edition.publication().metadata().language());
        }
        xml.line();
        new MetadataWriter(edition, xml).write(coverId, hasFormula);
        writeManifest(xml);
        writeSpine(xml);
        writeGuide(xml, landmarks);
        xml.end().line();

        List<Resource> files = new ArrayList<>();
        files.add(Container.resource("package.opf", "application/oebps-package+xml", xml.toBytes()));
        for (Item item : items) {
            files.add(item.resource());
        }
        return files;
    }

    private void writeManifest(XmlWriter xml) {
        xml.start("manifest").line();
        for (Item item : items) {
            Resource resource = item.resource();
            xml.start("item").attribute("id", resource.getId()).attribute("href", resource.getHref());
            xml.attribute("media-type", resource.getMediaType().getName());
            if (edition.epub3() && !item.properties().isEmpty()) {
                xml.attribute("properties", item.properties());
            }
            xml.endVoid().line();
        }
        xml.end().line();
    }

    private void writeSpine(XmlWriter xml) {
        xml.start("spine").attribute("toc", Container.id(Navigation.NCX_FILE));
        if (edition.epub3() && edition.rightToLeft()) {
            xml.attribute("page-progression-direction", "rtl");
        }
        xml.line();
        for (Resource page : spine) {
            xml.start("itemref").attribute("idref", page.getId()).endVoid().line();
        }
        xml.end().line();
    }

    private void writeGuide(XmlWriter xml, List<Navigation.Landmark> landmarks) {
        xml.start("guide").line();
        for (Navigation.Landmark landmark : landmarks) {
            xml.start("reference").attribute("type", landmark.guideType());
            xml.attribute("title", Navigation.visible(landmark.title()));
            xml.attribute("href", Objects.requireNonNull(edition.links().href(landmark.id(), "")));
            xml.endVoid().line();
        }
        xml.end().line();
    }
}
