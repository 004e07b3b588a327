package dev.podbind.xhtml;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds XML in UTF-8. All document text passes through here; names come from the backend alone. */
public final class XmlWriter {
    /**
     * An element that has not ended.
     *
     * @param from where the markup starts that would open it again in another file
     * @param to where that markup ends
     * @param reopening the size of that markup, with its ancestors'
     */
    public record Open(
            String name,
            int from,
            int to,
            int reopening,
            @Nullable Open parent) {}

    private static final int REPLACEMENT = 0xFFFD;

    /** Past this size the buffer grows in smaller steps, since one page may hold a whole book. */
    private static final int LARGE = 1 << 22;

    private byte[] bytes = new byte[256];
    private int size;
    private @Nullable Open open;
    private @Nullable String starting;
    private int startingFrom;

    public XmlWriter() {}

    public static XmlWriter document() {
        return new XmlWriter().markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    }

    /** Returns the text with U+FFFD for each character that XML forbids. */
    public static String legal(String text) {
        StringBuilder legal = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            legal.appendCodePoint(legal(text.codePointAt(i)));
        }
        return legal.toString();
    }

    private static int legal(int c) {
        boolean control = c < ' ' && c != '\t' && c != '\n' && c != '\r';
        return control || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF ? REPLACEMENT : c;
    }

    public XmlWriter start(String name) {
        return start(name, position());
    }

    /** Starts an element that, where it continues in another file, needs all that was written since {@code from}. */
    XmlWriter start(String name, int from) {
        finishTag();
        ascii("<");
        ascii(name);
        starting = name;
        startingFrom = from;
        return this;
    }

    public XmlWriter attribute(String name, String value) {
        ascii(" ");
        ascii(name);
        ascii("=\"");
        escape(value, true);
        ascii("\"");
        return this;
    }

    public XmlWriter text(String text) {
        finishTag();
        escape(text, false);
        return this;
    }

    /** Writes text in which a name such as {@code Tea::Pot} may break after each {@code ::}. Needs HTML 5. */
    public XmlWriter breakableText(String text) {
        int written = 0;
        for (int at = text.indexOf("::", 1); at >= 0 && at + 2 < text.length(); at = text.indexOf("::", at + 2)) {
            if (Character.isLetterOrDigit(text.charAt(at - 1)) && Character.isLetter(text.charAt(at + 2))) {
                text(text.substring(written, at + 2)).start("wbr").endVoid();
                written = at + 2;
            }
        }
        return text(text.substring(written));
    }

    /** Ends the innermost element with an end tag even if it is empty, as readers that parse HTML need. */
    public XmlWriter end() {
        Open ended = Objects.requireNonNull(open());
        open = ended.parent();
        return endTag(ended);
    }

    /** Ends the element just started, which can have no content. */
    public XmlWriter endVoid() {
        starting = null;
        ascii("/>");
        return this;
    }

    /** Writes the end tag of an element whose start was copied from another writer. */
    public XmlWriter endTag(Open element) {
        finishTag();
        ascii("</");
        ascii(element.name());
        ascii(">");
        return this;
    }

    /** Writes the content of an HTML script or style element, which a browser does not unescape. */
    public XmlWriter rawText(String code) {
        if (code.contains("</") || code.contains("<!--")) {
            throw new IllegalArgumentException("the text could end its element");
        }
        finishTag();
        for (int i = 0; i < code.length(); i += Character.charCount(code.codePointAt(i))) {
            encode(code.codePointAt(i));
        }
        return this;
    }

    public XmlWriter line() {
        return markup("\n");
    }

    /** Writes a constant of ASCII markup. */
    public XmlWriter markup(String constant) {
        finishTag();
        ascii(constant);
        return this;
    }

    void copy(XmlWriter source, int from, int to) {
        finishTag();
        reserve(to - from);
        System.arraycopy(source.bytes, from, bytes, size, to - from);
        size += to - from;
    }

    /** Returns the number of bytes so far, which may end within a start tag. */
    int size() {
        return size;
    }

    /** Returns the place of the next content. */
    public int position() {
        finishTag();
        return size;
    }

    @Nullable
    Open open() {
        finishTag();
        return open;
    }

    public byte[] toBytes() {
        int length = position();
        return Arrays.copyOf(bytes, length);
    }

    /** Writes what {@link #toBytes} returns, without a copy. */
    public void writeTo(OutputStream stream) throws IOException {
        int length = position();
        stream.write(bytes, 0, length);
    }

    /** Adds the code points that were written, beyond those of ASCII. */
    public void addNonAsciiTo(BitSet characters) {
        int start = 0;
        for (int i = 0; i <= size; i++) {
            if (i == size || bytes[i] >= 0) {
                if (i > start) {
                    new String(bytes, start, i - start, StandardCharsets.UTF_8)
                            .codePoints()
                            .forEach(characters::set);
                }
                start = i + 1;
            }
        }
    }

    private void finishTag() {
        if (starting != null) {
            ascii(">");
            int reopening = size - startingFrom + (open == null ? 0 : open.reopening());
            open = new Open(starting, startingFrom, size, reopening, open);
            starting = null;
        }
    }

    private void escape(String text, boolean inAttribute) {
        for (int i = 0; i < text.length(); ) {
            char plain = text.charAt(i);
            if ((plain == ' ' || (plain > '>' && plain < 0x7f)) && size < bytes.length) {
                bytes[size++] = (byte) plain;
                i++;
                continue;
            }
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            switch (c) {
                case '&' -> ascii("&amp;");
                case '<' -> ascii("&lt;");
                case '>' -> ascii("&gt;");
                case '\r' -> ascii("&#13;");
                case '"' -> ascii(inAttribute ? "&quot;" : "\"");
                case '\n' -> ascii(inAttribute ? "&#10;" : "\n");
                case '\t' -> ascii(inAttribute ? "&#9;" : "\t");
                default -> encode(legal(c));
            }
        }
    }

    private void encode(int c) {
        reserve(4);
        if (c < 0x80) {
            bytes[size++] = (byte) c;
            return;
        }
        for (byte b : Character.toString(c).getBytes(StandardCharsets.UTF_8)) {
            bytes[size++] = b;
        }
    }

    private void ascii(String text) {
        reserve(text.length());
        for (int i = 0; i < text.length(); i++) {
            bytes[size++] = (byte) text.charAt(i);
        }
    }

    private void reserve(int more) {
        int needed = size + more;
        if (needed > bytes.length) {
            bytes = Arrays.copyOf(bytes, needed + needed / (needed > LARGE ? 4 : 1));
        }
    }
}
