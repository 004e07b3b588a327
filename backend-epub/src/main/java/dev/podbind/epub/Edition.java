package dev.podbind.epub;

import dev.podbind.backend.Job;
import dev.podbind.layout.Image;
import dev.podbind.layout.Publication;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** One e-book in the making: what its writers share, and what they have found that it needs. */
final class Edition {
    private static final Set<String> RIGHT_TO_LEFT =
            Set.of("ar", "ckb", "dv", "fa", "he", "ps", "sd", "ug", "ur", "yi");

    private final Publication publication;
    private final boolean epub3;
    private final Job job;
    private final SymbolFonts symbolFonts;
    private final Links links = new Links();
    private final Map<String, Image> pictures = new LinkedHashMap<>();
    private final Map<String, Set<Integer>> symbols = new TreeMap<>();
    private boolean picturesDescribed = true;
    private int ownIds;

    Edition(Publication publication, boolean epub3, Job job, SymbolFonts symbolFonts) {
        this.publication = publication;
        this.epub3 = epub3;
        this.job = job;
        this.symbolFonts = symbolFonts;
    }

    Publication publication() {
        return publication;
    }

    boolean epub3() {
        return epub3;
    }

    Job job() {
        return job;
    }

    SymbolFonts symbolFonts() {
        return symbolFonts;
    }

    Links links() {
        return links;
    }

    boolean rightToLeft() {
        String language = publication.metadata().language();
        int end = language.indexOf('-');
        return RIGHT_TO_LEFT.contains((end < 0 ? language : language.substring(0, end)).toLowerCase(Locale.ROOT));
    }

    /** Returns an id that nothing else in the publication has. */
    String newId() {
        return "podbind-" + ++ownIds;
    }

    /** Takes a picture of the text into the book, and returns its address. */
    String usePicture(Image image, String alt) {
        pictures.putIfAbsent(image.fileName(), image);
        picturesDescribed &= !alt.isBlank();
        return href(image);
    }

    static String href(Image image) {
        return "images/" + image.fileName();
    }

    Collection<Image> pictures() {
        return pictures.values();
    }

    boolean picturesDescribed() {
        return picturesDescribed;
    }

    void useSymbols(String face, String text) {
        Set<Integer> used = symbols.computeIfAbsent(face, unused -> new TreeSet<>());
        text.codePoints().forEach(used::add);
    }

    /** Returns the code points shown in each fallback face. */
    Map<String, Set<Integer>> symbols() {
        return symbols;
    }
}
