package dev.podbind.xhtml;

import dev.podbind.Position;
import dev.podbind.backend.Job;
import dev.podbind.backend.Repertoire;
import dev.podbind.layout.Direction;
import dev.podbind.layout.Image;
import dev.podbind.layout.Publication;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** What the writers of one output share, and the pictures and symbols that they have used. */
public final class XhtmlContext {

    private final Publication publication;
    private final Syntax syntax;
    private final Job job;
    private final Repertoire repertoire;
    private final IdLocations ids = new IdLocations();
    private final Map<String, Image> pictures = new LinkedHashMap<>();
    private final Map<String, Set<Integer>> symbols = new TreeMap<>();
    private boolean picturesDescribed = true;
    private boolean picturesEmbedded;
    private UnaryOperator<Image> pictureForm = UnaryOperator.identity();
    private String root = "";
    private int ownIds;
    private final List<Image> pictureUses = new ArrayList<>();
    private int pictureRequests;

    public XhtmlContext(Publication publication, Syntax syntax, Job job, Repertoire repertoire) {
        this.publication = publication;
        this.syntax = syntax;
        this.job = job;
        this.repertoire = repertoire;
    }

    /** From now on a picture's address is the picture itself, for an output that is one file. */
    public void embedPictures() {
        picturesEmbedded = true;
    }

    /** From now on each picture is shown in the form that this gives it. */
    public void convertPictures(UnaryOperator<Image> form) {
        pictureForm = form;
    }

    /** From now on a picture's address starts with this way to the site's folder, such as {@code ../}. */
    public void setRoot(String way) {
        root = way;
    }

    public Publication publication() {
        return publication;
    }

    Syntax syntax() {
        return syntax;
    }

    /** Whether the elements of HTML 5 may be used, which in an e-book means EPUB 3. */
    public boolean html5() {
        return syntax != Syntax.XHTML_11;
    }

    /** Returns a title that is not blank, as EPUB demands and as a link needs. */
    public static String nonBlank(String title) {
        return title.isBlank() ? "…" : title;
    }

    public Job job() {
        return job;
    }

    Repertoire repertoire() {
        return repertoire;
    }

    public IdLocations ids() {
        return ids;
    }

    public boolean rightToLeft() {
        return Direction.of(publication.metadata().language()) == Direction.RIGHT_TO_LEFT;
    }

    /** Returns an id that nothing else in the publication has. */
    String newId() {
        return "podbind-" + ++ownIds;
    }

    /** Records that the output shows a picture, and returns its address. */
    public String usePicture(Image given, String alt) {
        Image image = pictureForm.apply(given);
        pictures.putIfAbsent(image.fileName(), image);
        pictureUses.add(image);
        picturesDescribed &= !alt.isBlank();
        return picturesEmbedded ? dataUrl(image.type().mediaType(), image.bytes()) : root + href(image);
    }

    /** Reads a picture that raw HTML names, or warns. */
    Optional<Image> requestPicture(String reference, Position position) {
        pictureRequests++;
        return job.picture(reference, position);
    }

    int pictureRequests() {
        return pictureRequests;
    }

    List<Image> pictureUses() {
        return pictureUses;
    }

    int idsGiven() {
        return ownIds;
    }

    /** Takes so many ids and these pictures, for a fragment that an earlier build wrote. */
    void repeat(int ids, List<Image> shown) {
        ownIds += ids;
        shown.forEach(image -> pictures.putIfAbsent(image.fileName(), image));
    }

    public static String dataUrl(String mediaType, byte[] content) {
        return "data:" + mediaType + ";base64," + Base64.getEncoder().encodeToString(content);
    }

    public static String href(Image image) {
        return "images/" + image.fileName();
    }

    public Collection<Image> pictures() {
        return pictures.values();
    }

    public boolean picturesDescribed() {
        return picturesDescribed;
    }

    void useSymbols(String face, String text) {
        Set<Integer> used = symbols.computeIfAbsent(face, unused -> new TreeSet<>());
        text.codePoints().forEach(used::add);
    }

    /** Returns the code points shown in each fallback face. */
    public Map<String, Set<Integer>> symbols() {
        return symbols;
    }
}
