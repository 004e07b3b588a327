package dev.podbind.pdf.finish;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Finds the pictures, forms and patterns of a file, each once, however many pages share it. */
final class SharedResources {
    private final Set<COSDictionary> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<COSDictionary> found = new ArrayList<>();
    private final COSName kind;

    private SharedResources(COSName kind) {
        this.kind = kind;
    }

    /** The kind is a key of a resource dictionary, such as XObject. */
    static List<COSDictionary> of(PDDocument document, COSName kind) {
        SharedResources search = new SharedResources(kind);
        document.getPages().forEach(page -> search.within(page.getCOSObject()));
        return search.found;
    }

    private void within(COSDictionary owner) {
        COSDictionary resources = owner.getCOSDictionary(COSName.RESOURCES);
        if (resources == null || !seen.add(resources)) {
            return;
        }
        // The fonts of emoji hold pictures.
        for (COSName key :
                List.of(COSName.FONT, COSName.XOBJECT, COSName.PATTERN, COSName.SHADING, COSName.EXT_G_STATE)) {
            COSDictionary named = Objects.requireNonNullElseGet(resources.getCOSDictionary(key), COSDictionary::new);
            for (COSName name : named.keySet()) {
                if (named.getDictionaryObject(name) instanceof COSDictionary resource && seen.add(resource)) {
                    if (key.equals(kind)) {
                        found.add(resource);
                    }
                    within(resource);
                }
            }
        }
    }
}
