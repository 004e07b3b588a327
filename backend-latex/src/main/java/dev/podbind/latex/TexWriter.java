package dev.podbind.latex;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;

/** Builds LaTeX source. All document text passes through here, and comes out as text and never as a command. */
final class TexWriter {
    private static final int FILL_WIDTH = 100;
    /** TeX reads a whole line into a buffer of fixed size, so even a line without a space must end. */
    private static final int LONGEST_LINE = 400;
    /** The pairs that TeX's fonts join into another character. */
    private static final List<String> LIGATURES = List.of("--", "–-", "<<", ">>", ",,", "‘‘", "’’", "!‘", "?‘");

    private static final int LONGEST_BOXED_DASHES = 4;
    private static final int LONGEST_PDF_STRING = 1000;

    private record Anchor(int offset, String name) {}

    private final LatexOptions options;
    private final Needs needs;
    private final StringBuilder out = new StringBuilder();
    private final List<Anchor> anchors = new ArrayList<>();
    private final Set<String> linked = new HashSet<>();
    private int lineStart;
    private int lastSpace = -1;
    private int previous = ' ';
    private boolean verbatim;

    TexWriter(LatexOptions options) {
        this(options, new Needs());
    }

    private TexWriter(LatexOptions options, Needs needs) {
        this.options = options;
        this.needs = needs;
    }

    /** Returns an empty writer for a piece that will become part of this one's text. */
    TexWriter aside() {
        return new TexWriter(options, needs);
    }

    LatexOptions options() {
        return options;
    }

    Needs needs() {
        return needs;
    }

    /** Adds LaTeX that is podbind's own, and holds no line end. */
    TexWriter markup(String tex) {
        out.append(tex);
        return this;
    }

    TexWriter command(String name) {
        if (!verbatim) {
            endOverlongLine();
        }
        needs.name(name);
        out.append('\\').append(name);
        return this;
    }

    /** Starts a command's first argument. */
    TexWriter open(String name) {
        return command(name).markup("{");
    }

    TexWriter close() {
        return markup("}");
    }

    TexWriter begin(String environment) {
        needs.name(environment.endsWith("*") ? environment.substring(0, environment.length() - 1) : environment);
        return endLine().markup("\\begin{").markup(environment).close();
    }

    TexWriter end(String environment) {
        return endLine().markup("\\end{").markup(environment).close().endLine();
    }

    /** Marks a place. Its anchor is written only if something links to it, which keeps the source clean. */
    void anchor(String name) {
        anchors.add(new Anchor(out.length(), name));
    }

    /** Adds the name of a place as the target of a link. */
    TexWriter target(String name) {
        linked.add(name);
        return markup(name);
    }

    /** Ends the line of source, unless it is empty. */
    TexWriter endLine() {
        if (out.length() > lineStart) {
            fill();
            newLine();
        }
        previous = ' ';
        return this;
    }

    TexWriter blankLine() {
        endLine();
        if (out.length() > 1 && out.charAt(out.length() - 2) != '\n') {
            newLine();
        }
        return this;
    }

    /** Ends a line of a listing, even an empty one. */
    void newLine() {
        out.append('\n');
        lineStart = out.length();
    }

    /** Says whether text now stands in a listing, where TeX takes only {@code \ { }} as special. */
    void verbatim(boolean on) {
        verbatim = on;
    }

    /** Adds LaTeX that the author wrote as such, or that was checked. */
    TexWriter source(String tex) {
        for (int i = 0; i < tex.length(); i += Character.charCount(tex.codePointAt(i))) {
            int c = tex.codePointAt(i);
            if (c > 0x7f) {
                needs.symbol(c);
            }
        }
        out.append(tex);
        lineStart = Math.max(lineStart, out.length() - tex.length() + tex.lastIndexOf('\n') + 1);
        lastSpace = -1;
        return this;
    }

    /** Adds a percent-encoded URL as the first argument of {@code \href} takes it. */
    TexWriter url(String url) {
        for (byte b : url.getBytes(StandardCharsets.UTF_8)) {
            if (b == '%' || b == '#' || b == '&') {
                out.append('\\').append((char) b);
            } else if (Ascii.isLetterOrDigit(b) || "-._~:/?@!$()*+,;=[]".indexOf(b) >= 0) {
                out.append((char) b);
            } else {
                out.append("\\%").append(Ascii.hex(b & 0xff, 2));
            }
        }
        return this;
    }

    /** Adds text, in any characters, that hyperref will store in the PDF and that no font need show. */
    TexWriter pdfString(String text) {
        text.codePoints().limit(LONGEST_PDF_STRING).forEachOrdered(c -> {
            if (Character.isISOControl(c)) {
                out.append(' ');
            } else if (Ascii.isLetterOrDigit(c) || " .,:;()/+*=@".indexOf(c) >= 0) {
                out.append((char) c);
            } else if (c == '-' && out.charAt(out.length() - 1) != '-') {
                out.append('-');
            } else {
                out.append("\\unichar{\"").append(Ascii.hex(c, 4)).append('}');
            }
        });
        return this;
    }

    /** Adds visible text. */
    TexWriter text(String text) {
        int i = 0;
        while (i < text.length()) {
            int c = text.codePointAt(i);
            int end = i + Character.charCount(c);
            if (end < text.length() && isMark(text.charAt(end)) && cluster(text.substring(i, end + 1))) {
                end++;
            } else if (verbatim) {
                inListing(c);
            } else if (c == '-' && (previous == ' ' || text.startsWith("--", i))) {
                end = dashes(text, i);
            } else {
                inProse(c);
            }
            previous = c;
            i = end;
        }
        return this;
    }

    static String utf16(String text) {
        return HexFormat.of().withUpperCase().formatHex(text.getBytes(StandardCharsets.UTF_16BE));
    }

    @Override
    public String toString() {
        StringBuilder tex = new StringBuilder(out.length());
        int done = 0;
        for (Anchor anchor : anchors) {
            if (linked.contains(anchor.name())) {
                tex.append(out.substring(done, anchor.offset()))
                        .append("\\PodAnchor{")
                        .append(anchor.name())
                        .append('}');
                done = anchor.offset();
            }
        }
        return tex.append(out.substring(done)).toString();
    }

    private boolean isMark(char c) {
        return c >= 0x300 && !options.unicode() && Character.getType(c) == Character.NON_SPACING_MARK;
    }

    private boolean cluster(String cluster) {
        String recipe = Symbols.clusterRecipe(cluster);
        if (recipe == null) {
            return false;
        }
        int base = cluster.codePointAt(0);
        open("PodGlyph").markup(utf16(cluster)).markup("}{");
        if (base > 0x7f) {
            // The recipe itself would be misread under a listing's rules.
            nonAscii(base);
        } else {
            markup(recipe);
        }
        close();
        return true;
    }

    /** Keeps an option's hyphens with its name: TeX would end a line after either. */
    private int dashes(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) == '-' && end - start < LONGEST_BOXED_DASHES) {
            end++;
        }
        if (end - start == 1 && (end == text.length() || text.charAt(end) == ' ')) {
            inProse('-');
        } else {
            open("mbox").markup("-").markup("\\/-".repeat(end - start - 1)).close();
        }
        return end;
    }

    private void inListing(int c) {
        if (c == '\\' || c == '{' || c == '}') {
            out.append('\\').append((char) c);
        } else if (c >= ' ' && c < 0x7f) {
            out.append((char) c);
        } else {
            partLigature(c);
            nonAscii(c);
        }
    }

    private void inProse(int c) {
        if (c == ' ') {
            space();
            return;
        }
        endOverlongLine();
        if (Ascii.isLetterOrDigit(c)) {
            out.append((char) c);
            return;
        }
        partLigature(c);
        switch (c) {
            case '#', '$', '%', '&', '_', '{', '}' -> out.append('\\').append((char) c);
            case '\\' -> out.append("\\textbackslash{}");
            case '^' -> out.append("\\textasciicircum{}");
            case '~' -> out.append("\\textasciitilde{}");
            case '`' -> out.append("\\textasciigrave{}");
            case '\'' -> out.append(options.fragment() ? "\\textquotesingle{}" : "'");
            case '"' -> out.append(options.knowsFonts() ? "\"" : "\\textquotedbl{}");
            case 0xa0 -> out.append('~');
            case 0xad -> out.append("\\-");
            default -> {
                if (c > ' ' && c < 0x7f) {
                    out.append((char) c);
                } else {
                    nonAscii(c);
                }
            }
        }
    }

    /** An empty group would not do, since LuaTeX forms ligatures across one. */
    private void partLigature(int c) {
        for (String pair : LIGATURES) {
            if (pair.charAt(0) == previous && pair.charAt(1) == c) {
                out.append("\\/");
            }
        }
    }

    private void nonAscii(int c) {
        String recipe = Symbols.recipe(c);
        if (recipe == null && (!options.unicode() || Character.isISOControl(c))) {
            out.append("{[}U+").append(Ascii.hex(c, 4)).append("{]}");
        } else if (recipe == null || recipe.equals(Symbols.NATIVE)) {
            out.appendCodePoint(c);
        } else if (options.fragment()
                || c == 0xfffd
                || Character.isSpaceChar(c)
                || Character.getType(c) == Character.FORMAT) {
            // A fragment must not change what a character means in the document around it. LuaTeX refuses to read
            // U+FFFD, and an editor would not show the others.
            open("PodSymbol").markup(Ascii.hex(c, 4)).close();
            needs.symbol(c);
        } else {
            out.appendCodePoint(c);
            needs.symbol(c);
        }
    }

    private void space() {
        if (out.length() == 0 || (out.length() > lineStart && out.charAt(out.length() - 1) != ' ')) {
            fill();
            lastSpace = out.length();
            out.append(' ');
        }
    }

    /** Turns the last space into a line end, if the line has grown too long. */
    private void fill() {
        if (out.length() - lineStart > FILL_WIDTH && lastSpace > lineStart && lastSpace < out.length() - 1) {
            out.setCharAt(lastSpace, '\n');
            lineStart = lastSpace + 1;
        }
    }

    private void endOverlongLine() {
        if (out.length() - lineStart > LONGEST_LINE) {
            out.append('%');
            newLine();
        }
    }
}
