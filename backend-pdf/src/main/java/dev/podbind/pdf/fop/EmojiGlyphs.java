package dev.podbind.pdf.fop;

import dev.podbind.pdf.design.Typefaces;
import dev.podbind.pdf.text.EmojiTypeface;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.fop.pdf.PDFArray;
import org.apache.fop.pdf.PDFDictionary;
import org.apache.fop.pdf.PDFDocument;
import org.apache.fop.pdf.PDFName;
import org.apache.fop.pdf.PDFStream;

/** The emoji of a PDF, as Type 3 fonts whose glyphs are pictures. So they are text, and copy as they were written. */
final class EmojiGlyphs {
    private static final int GLYPHS_IN_A_FONT = 255;
    private static final int ADVANCE = EmojiTypeface.ADVANCE;

    /** In thousandths of an em. */
    private static final int WIDTH = 1150;

    private static final int MIDDLE = 330;

    private final Typefaces typefaces;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    EmojiGlyphs(Typefaces typefaces) {
        this.typefaces = typefaces;
    }

    EmojiTypeface.Code codeOf(String cluster) {
        numbers.putIfAbsent(cluster, numbers.size());
        int number = Objects.requireNonNull(numbers.get(cluster));
        return new EmojiTypeface.Code(name(number), number % GLYPHS_IN_A_FONT + 1);
    }

    void embed(PDFDocument document) throws IOException {
        List<String> clusters = List.copyOf(numbers.keySet());
        for (int first = 0; first < clusters.size(); first += GLYPHS_IN_A_FONT) {
            document.getResources()
                    .addFont(
                            name(first),
                            font(
                                    clusters.subList(first, Math.min(clusters.size(), first + GLYPHS_IN_A_FONT)),
                                    document));
        }
    }

    private static String name(int number) {
        return "Emoji" + number / GLYPHS_IN_A_FONT;
    }

    private PDFDictionary font(List<String> clusters, PDFDocument document) throws IOException {
        PDFDictionary procedures = new PDFDictionary();
        PDFDictionary pictures = new PDFDictionary();
        PDFArray names = new PDFArray(0, new PDFName("m"));
        // Poppler guesses the size of a Type 3 font from its "m", and would put text of another size on a line of its
        // own.
        PDFArray widths = new PDFArray(600);
        procedures.put("m", stream("600 0 d0\n".getBytes(StandardCharsets.US_ASCII), document));
        Map<Integer, String> texts = new TreeMap<>();
        for (String cluster : clusters) {
            texts.put(texts.size() + 1, cluster);
            String name = "e" + texts.size();
            String drawing = ADVANCE + " 0 d0\n";
            // A running head may have cut a sequence short, to something that has no picture.
            byte[] png = typefaces.emoji(cluster).orElse(null);
            BufferedImage picture =
                    png == null ? null : ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png)));
            if (picture != null) {
                int height = WIDTH * picture.getHeight() / picture.getWidth();
                drawing += WIDTH + " 0 0 " + height + " " + (ADVANCE - WIDTH) / 2 + " " + (MIDDLE - height / 2)
                        + " cm /" + name + " Do\n";
                pictures.put(name, image(picture, document));
            }
            procedures.put(name, stream(drawing.getBytes(StandardCharsets.US_ASCII), document));
            names.add(new PDFName(name));
            widths.add(ADVANCE);
        }
        PDFDictionary font = dictionary("Type", new PDFName("Font"));
        font.put("Subtype", new PDFName("Type3"));
        font.put("FontBBox", new PDFArray(0, MIDDLE - WIDTH / 2, ADVANCE, MIDDLE + WIDTH / 2));
        font.put("FontMatrix", new PDFArray(0.001, 0, 0, 0.001, 0, 0));
        font.put("FirstChar", 0);
        font.put("LastChar", clusters.size());
        font.put("Widths", widths);
        font.put("Encoding", dictionary("Differences", names));
        font.put("CharProcs", procedures);
        font.put("Resources", dictionary("XObject", pictures));
        font.put("ToUnicode", stream(ToUnicode.cmap(texts, 1), document));
        document.registerObject(font);
        return font;
    }

    private static PDFStream image(BufferedImage picture, PDFDocument document) throws IOException {
        int[] pixels = picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
        byte[] colours = new byte[3 * pixels.length];
        byte[] opacity = new byte[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            opacity[i] = (byte) (pixels[i] >>> 24);
            for (int channel = 0; channel < 3; channel++) {
                // White where nothing shows, or smoothing would draw a dark edge.
                colours[3 * i + channel] = (byte) (opacity[i] == 0 ? 0xff : pixels[i] >> (16 - 8 * channel));
            }
        }
        PDFStream image = samples(picture, "DeviceRGB", colours, document);
        image.put("SMask", samples(picture, "DeviceGray", opacity, document));
        return image;
    }

    private static PDFStream samples(BufferedImage picture, String space, byte[] samples, PDFDocument document)
            throws IOException {
        PDFStream image = stream(samples, document);
        image.put("Type", new PDFName("XObject"));
        image.put("Subtype", new PDFName("Image"));
        image.put("Width", picture.getWidth());
        image.put("Height", picture.getHeight());
        image.put("BitsPerComponent", 8);
        image.put("ColorSpace", new PDFName(space));
        return image;
    }

    private static PDFStream stream(byte[] data, PDFDocument document) throws IOException {
        PDFStream stream = new PDFStream();
        stream.setData(data);
        document.registerObject(stream);
        return stream;
    }

    private static PDFDictionary dictionary(String key, Object value) {
        PDFDictionary dictionary = new PDFDictionary();
        dictionary.put(key, value);
        return dictionary;
    }
}
