package dev.podbind.man;

import org.jspecify.annotations.Nullable;

/**
 * Builds the text of a page. All of a document passes through {@link #text}, between a call that starts a line, an
 * argument or a cell and the call that ends it.
 */
final class RoffWriter {
    static final int UNLIMITED = Integer.MAX_VALUE / 2;

    private static final int INPUT_LINE_LENGTH = 78;

    /** After one of these, roff may take the end of an input line for the end of a sentence, and widen the space. */
    private static final String MAY_END_SENTENCE = ".?!\"')]*\u00a0’”†‡";

    private final StringBuilder page = new StringBuilder();
    private final LongWords words = new LongWords(page);
    private final Encoding encoding;
    private final Preamble preamble;
    private final @Nullable String[] textEscapes;
    private final @Nullable String[] argumentEscapes;
    private @Nullable UnicodeEscapes unicode;

    private Context context = Context.PROSE;
    private Font base = Font.ROMAN;
    private Font font = Font.ROMAN;
    private Font wantedFont = Font.ROMAN;

    /** The last character shown since the start, or 0. */
    private int previous;

    private int spacesOwed;
    private int inputLineStart;

    /** The last space in the page that can become the end of an input line. */
    private int foldAt;

    RoffWriter(Encoding encoding, Preamble preamble) {
        this.encoding = encoding;
        this.preamble = preamble;
        textEscapes = AsciiEscapes.table(false, encoding.classic());
        argumentEscapes = AsciiEscapes.table(true, encoding.classic());
    }

    /** Writes a request or macro call that holds none of the document's text. */
    void request(String request) {
        page.append('.').append(request).append('\n');
    }

    /** Writes a piece of roff's or tbl's own syntax. */
    void syntax(String syntax) {
        page.append(syntax);
    }

    void startTable() {
        preamble.needTables();
        request("TS");
    }

    /** Writes the author's own roff, changing only how characters beyond ASCII are spelt. */
    void raw(String roff) {
        if (roff.startsWith(".TS") || roff.contains("\n.TS")) {
            preamble.needTables();
        }
        for (int i = 0; i < roff.length(); ) {
            int character = roff.codePointAt(i);
            i += Character.charCount(character);
            if (character < AsciiEscapes.SIZE) {
                page.append((char) character);
            } else {
                page.append(encoding.classic() ? Transliteration.toAscii(character) : beyondAscii(character));
            }
        }
        page.append('\n');
    }

    void startMacro(String name) {
        page.append('.').append(name);
    }

    void endMacro() {
        page.append('\n');
    }

    void startArgument(int columns, Font macroFont) {
        page.append(" \"");
        start(Context.ARGUMENT, columns);
        base = macroFont;
        font = macroFont;
        wantedFont = macroFont;
    }

    void endArgument() {
        restoreFont();
        page.append('"');
        base = Font.ROMAN;
        font = Font.ROMAN;
        wantedFont = Font.ROMAN;
    }

    /** Starts text in which no word may be wider than {@code columns}. */
    void start(Context where, int columns) {
        context = where;
        previous = 0;
        spacesOwed = 0;
        inputLineStart = page.length();
        words.start(columns, breakEscape());
    }

    /** Ends text, in the font that it started in. What follows is on the same input line. */
    void end() {
        showEmptiness();
        restoreFont();
    }

    void endLine() {
        end();
        page.append('\n');
    }

    /** Ends a line but not its font. */
    void endLineInFont() {
        showEmptiness();
        page.append('\n');
    }

    /** Chooses the font of the text that follows. */
    void font(Font next) {
        wantedFont = next;
    }

    void text(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; ) {
            char character = characters[i];
            if (character < AsciiEscapes.SIZE) {
                ascii(character);
                i = isSmallLetter(character) ? moreLetters(characters, i + 1) : i + 1;
            } else {
                int codePoint = text.codePointAt(i);
                other(codePoint);
                i += Character.charCount(codePoint);
            }
        }
    }

    /** After a small letter, more of them need no escape and no change of font. Returns where it stopped. */
    private int moreLetters(char[] text, int start) {
        int limit = Math.min(text.length, start + words.roomInPiece());
        int end = start;
        while (end < limit && isSmallLetter(text[end])) {
            end++;
        }
        if (end > start) {
            page.append(text, start, end - start);
            words.lengthen(end - start);
            foldBefore(page.length() - 1);
            previous = text[end - 1];
        }
        return end;
    }

    private static boolean isSmallLetter(int character) {
        return character >= 'a' && character <= 'z';
    }

    /** Writes the value of one of pod2man's options, whose escapes are for roff. No document's text comes here. */
    void textWithEscapes(String text) {
        int done = 0;
        for (int at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', done)) {
            int end = UserEscapes.end(text, at);
            if (end < 0) {
                break;
            }
            text(text.substring(done, at));
            show('\\', 1);
            page.append(text, at, end);
            done = end;
        }
        text(text.substring(done));
    }

    /** Writes pod2man's quotes, which typeset output leaves out. */
    void textOnTerminalOnly(String text) {
        RoffWriter apart = new RoffWriter(encoding, preamble);
        apart.start(Context.PROSE, UNLIMITED);
        apart.textWithEscapes(text);
        String roff = apart.toString().replace("\"", "\\(dq");
        if (roff.isEmpty() || text.indexOf(' ') >= 0 || encoding.classic()) {
            textWithEscapes(text);
        } else {
            show('"', text.indexOf('\\') < 0 ? text.length() : 1);
            page.append(preamble.onTerminalOnly(roff));
        }
    }

    private void ascii(char character) {
        if (character <= ' ' || character == '\u007f') {
            spacesOwed++;
            return;
        }
        show(character, 1);
        String escape = (context == Context.ARGUMENT ? argumentEscapes : textEscapes)[character];
        if (escape == null) {
            page.append(character);
        } else {
            page.append(escape);
        }
    }

    private void other(int character) {
        switch (character) {
            case '\u00ad' -> page.append(previous != 0 && spacesOwed == 0 ? "\\%" : "");
            // groff 1.22.4 turns these three into ASCII, and then cannot find the glyph.
            case '\u037e' -> ascii(';');
            case '\u1fef' -> ascii('`');
            case '\u212a' -> ascii('K');
            default -> {
                if (Character.isISOControl(character)) {
                    spacesOwed++;
                } else if (encoding.classic() && character != '\u00a0' && character != '•') {
                    text(Transliteration.toAscii(character));
                } else {
                    show(character, Widths.of(character));
                    page.append(beyondAscii(character));
                }
            }
        }
    }

    private String beyondAscii(int character) {
        if (character == '\u00a0') {
            return "\\ ";
        }
        if (character == '•') {
            return "\\(bu";
        }
        if (unicode == null) {
            unicode = new UnicodeEscapes(encoding, preamble);
        }
        return unicode.escape(Character.getType(character) == Character.SURROGATE ? '\ufffd' : character);
    }

    /** Writes all that must come before a visible character. */
    private void show(int character, int width) {
        // A space takes the font of a code line, but not that of the word before it.
        if (context == Context.CODE || wantedFont == base) {
            changeFont();
        }
        if (spacesOwed > 0) {
            spaces(character);
        }
        words.before(character, width, previous);
        changeFont();
        // A change of font before it does not keep groff from seeing a request.
        if (previous == 0 && AsciiEscapes.specialAtStart(character, context)) {
            page.append("\\&");
        }
        foldBefore(page.length());
        previous = character;
    }

    /** Ends the input line at its last space, if a character at this place would make it too long. */
    private void foldBefore(int place) {
        if (foldAt > inputLineStart && place - inputLineStart >= INPUT_LINE_LENGTH - 2) {
            page.setCharAt(foldAt, '\n');
            inputLineStart = foldAt + 1;
        }
    }

    private void spaces(int next) {
        if (context == Context.CODE) {
            page.append(" ".repeat(spacesOwed));
            previous = ' ';
        } else if (previous != 0) {
            if (context == Context.PROSE
                    && (isSmallLetter(previous) || MAY_END_SENTENCE.indexOf(previous) < 0)
                    && !AsciiEscapes.specialAtStart(next, context)) {
                foldAt = page.length();
            }
            page.append(' ');
        }
        spacesOwed = 0;
        words.startWord();
    }

    /** Returns the break that adds no hyphen, except to whatis, which would show it as a colon. */
    private String breakEscape() {
        return context == Context.WHATIS ? "\\%" : encoding.classic() ? Preamble.CLASSIC_BREAK : "\\:";
    }

    private void changeFont() {
        if (font != wantedFont) {
            font = wantedFont;
            preamble.needFont(font);
            page.append(font.escape());
        }
    }

    private void restoreFont() {
        wantedFont = base;
        changeFont();
    }

    /** An empty input line would be vertical space, and would not count as a tag. */
    private void showEmptiness() {
        if (previous == 0) {
            page.append("\\&");
        }
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
