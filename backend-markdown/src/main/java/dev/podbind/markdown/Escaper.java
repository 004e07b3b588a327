package dev.podbind.markdown;

import java.util.List;

/** Writes the pieces of a line. A character of its text is escaped only where it could be read as markup. */
final class Escaper {
    /** Where a line stands. */
    enum Position {
        PARAGRAPH,
        HEADING,
        /** The cell of a pipe table. */
        CELL
    }

    private static final String PUNCTUATION = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
    private static final String INLINE_MARKUP = "\\`*_~[]<&$|";
    private static final int LONGEST_ENTITY = 34;

    private final List<Piece> pieces;
    private final Position position;
    private final StringBuilder out = new StringBuilder();

    /** How many runs of each ASCII character the line has that could be markup. One alone has no partner. */
    private final int[] runs = new int[0x80];

    private boolean bracketsCount;
    private boolean afterDollar;

    private Escaper(List<Piece> pieces, Position position) {
        this.pieces = pieces;
        this.position = position;
    }

    static String write(List<Piece> pieces, Position position) {
        Escaper escaper = new Escaper(pieces, position);
        escaper.survey();
        for (int i = 0; i < pieces.size(); i++) {
            escaper.piece(i);
        }
        // A table is cut into cells before anything else is read, so even code needs this.
        return position == Position.CELL ? escaper.out.toString().replace("|", "\\|") : escaper.out.toString();
    }

    private void survey() {
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            String text = piece.text();
            boolean code = piece.kind() == Piece.Kind.CODE || piece.kind() == Piece.Kind.FORMULA;
            runs['`'] += code ? 2 : 0;
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                boolean counts = !code || c == '>' || c == '@';
                if (c < 0x80
                        && counts
                        && (i == 0 || text.charAt(i - 1) != c)
                        && !(piece.isText() && isInert(text, i))) {
                    runs[c]++;
                }
            }
            bracketsCount |= (piece.isText() && text.contains("]("))
                    || text.contains("]:")
                    || (piece.isText() && text.endsWith("]") && startsWithBracket(index + 1));
            afterDollar |= piece.kind() == Piece.Kind.FORMULA;
        }
    }

    private void piece(int index) {
        Piece piece = pieces.get(index);
        switch (piece.kind()) {
            case TEXT, LINK_TEXT -> text(index);
            case CODE -> out.append(Literals.codeSpan(piece.text()));
            case MARKUP ->
                out.append(out.isEmpty() && isLikeDefinition(index) ? "<span></span>" : "")
                        .append(piece.text());
            case NOTE -> out.append(piece.text());
            case FORMULA -> out.append(formula(index));
            case LINE_BREAK -> out.append(position == Position.PARAGRAPH ? "\\\n" : "<br>");
        }
    }

    /** A paragraph that starts with a link could be read as "[label]: address", since code in it cannot be escaped. */
    private boolean isLikeDefinition(int index) {
        boolean found = false;
        for (int i = index + 1;
                i < pieces.size()
                        && !found
                        && !(pieces.get(i).kind() == Piece.Kind.MARKUP
                                && pieces.get(i).text().startsWith("]"));
                i++) {
            found = pieces.get(i).kind() == Piece.Kind.CODE
                    && pieces.get(i).text().contains("]:");
        }
        return found
                && position == Position.PARAGRAPH
                && pieces.get(index).text().equals("[");
    }

    /** Backticks keep Markdown out of a formula that holds its signs, or that touches a word. */
    private String formula(int index) {
        String tex = pieces.get(index).text();
        boolean bare = (out.isEmpty() || out.charAt(out.length() - 1) == ' ')
                && (index + 1 == pieces.size()
                        || (pieces.get(index + 1).isText()
                                && " .,;".indexOf(pieces.get(index + 1).text().charAt(0)) >= 0));
        for (int i = 0; i < tex.length(); i++) {
            bare &= tex.charAt(i) == '\\'
                    ? Character.isLetter(at(tex, i + 1))
                    : INLINE_MARKUP.indexOf(tex.charAt(i)) < 0;
        }
        return "$" + (bare ? tex : Literals.codeSpan(tex)) + "$";
    }

    private void text(int index) {
        String text = pieces.get(index).text();
        boolean lineStart = out.isEmpty() || out.charAt(out.length() - 1) == '\n';
        int start = 0;
        while (lineStart && start < text.length() && text.charAt(start) == ' ') {
            start++;
        }
        int block = lineStart && position == Position.PARAGRAPH ? BlockStarts.signIn(text, start) : -1;
        int wordEnd = 0;
        boolean plainWord = true;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            int addressEnd = c == 'h' ? endOfAddressWithMarkup(text, i, index) : -1;
            if (addressEnd > 0) {
                out.append('<').append(text, i, addressEnd).append('>');
                i = addressEnd - 1;
                continue;
            } else if (c == '$' && afterDollar && couldEndFormula(text, i, index)) {
                // GitHub looks for formulas after it has read the backslashes.
                out.append("<span>$</span>");
                continue;
            }
            afterDollar |= c == '$';
            boolean escaped = i == block || (isAsciiPunctuation(c) && isMarkup(text, i, index));
            // GitHub links a bare address up to the next space, and reads no markup or escape within it.
            if (text.startsWith("://", i) || (c == '.' && text.startsWith("www", i - "www".length()))) {
                if (i >= wordEnd) {
                    wordEnd = text.indexOf(' ', i) < 0 ? text.length() : text.indexOf(' ', i);
                    plainWord = (wordEnd < text.length() || index + 1 == pieces.size())
                            && needsNoEscape(text, i, wordEnd, index);
                }
                escaped |= !plainWord;
            }
            out.append(escaped ? "\\" : "").append(c);
        }
    }

    /** Whether this part of an address can stand as it is. Underscores, tildes and ampersands mostly can. */
    private boolean needsNoEscape(String text, int start, int end, int index) {
        for (int i = start; i < end; i++) {
            char c = text.charAt(i);
            if (INLINE_MARKUP.indexOf(c) >= 0 && ("_~&".indexOf(c) < 0 || isMarkup(text, i, index))) {
                return false;
            }
        }
        return true;
    }

    /** Returns the end of a web address that starts here and stays a link only in angle brackets, or -1. */
    private int endOfAddressWithMarkup(String text, int start, int index) {
        boolean starts = (text.startsWith("https://", start) || text.startsWith("http://", start))
                && (start == 0 ? index == 0 : " (".indexOf(text.charAt(start - 1)) >= 0);
        if (!starts || pieces.get(index).kind() != Piece.Kind.TEXT || runs['<'] > 0) {
            return -1;
        }
        int end = start;
        while (Character.isLetterOrDigit(at(text, end)) || "-._~:/?#@!&+,;=%".indexOf(at(text, end)) >= 0) {
            end++;
        }
        boolean whole = end == text.length() || " )".indexOf(text.charAt(end)) >= 0;
        while (".,:;?!".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        boolean hasPath = text.lastIndexOf('/', end - 1) > start + "https:/".length();
        return whole && hasPath && !needsNoEscape(text, start, end, index) && !hasEntity(text.substring(start, end))
                ? end
                : -1;
    }

    private boolean couldEndFormula(String text, int i, int index) {
        return (i == 0 ? index > 0 : text.charAt(i - 1) != ' ') && !Character.isLetterOrDigit(at(text, i + 1));
    }

    private boolean isMarkup(String text, int i, int index) {
        char c = text.charAt(i);
        char next = at(text, i + 1);
        boolean atEnd = i + 1 == text.length();
        boolean beforeMarkup = atEnd && index + 1 < pieces.size();
        boolean afterMarkup = i == 0 && index > 0;
        boolean afterNote = afterMarkup && pieces.get(index - 1).kind() == Piece.Kind.NOTE;
        boolean inLink = pieces.get(index).kind() == Piece.Kind.LINK_TEXT;
        return switch (c) {
            case '\\' -> beforeMarkup || isAsciiPunctuation(next);
            case '`' -> runs[c] > 1;
            case '*', '_' -> runs[c] > 1 && !isInert(text, i);
            case '~' -> (runs[c] > 1 && !isInert(text, i)) || beforeMarkup || afterMarkup;
            case '[' -> inLink || bracketsCount || next == '^' || afterNote;
            case ']' -> inLink;
            case '^' -> inLink && i == 0;
            case '(', ':' -> afterNote;
            case '!' -> atEnd && startsWithBracket(index + 1);
            case '<' ->
                runs['>'] > 0 && next != ' ' && (runs['@'] > 0 || Character.isLetter(next) || "/!?".indexOf(next) >= 0);
            case '&' -> startsEntity(text, i);
            case '#' -> position == Position.HEADING && atEnd && !beforeMarkup && endsHeading(text);
            default -> false;
        };
    }

    private static boolean endsHeading(String text) {
        int start = text.length();
        while (at(text, start - 1) == '#') {
            start--;
        }
        return start == 0 || text.charAt(start - 1) == ' ';
    }

    private boolean startsWithBracket(int index) {
        return index < pieces.size()
                && pieces.get(index).kind() != Piece.Kind.CODE
                && pieces.get(index).text().startsWith("[");
    }

    /** Whether a star, tilde or underscore can neither start nor end an emphasis: between spaces, or in a_word. */
    static boolean isInert(String text, int i) {
        char c = text.charAt(i);
        if (c != '*' && c != '_' && c != '~') {
            return false;
        }
        // Only the runs that names and operators have are looked at; a longer one is escaped.
        int start = at(text, i - 1) == c ? i - 1 : i;
        int end = at(text, i + 1) == c ? i + 1 : i;
        char before = at(text, start - 1);
        char after = at(text, end + 1);
        return end - start < 2
                && ((before == ' ' && after == ' ')
                        || (c == '_' && Character.isLetterOrDigit(before) && Character.isLetterOrDigit(after)));
    }

    private static char at(String text, int i) {
        return i >= 0 && i < text.length() ? text.charAt(i) : '\0';
    }

    static boolean isAsciiPunctuation(int c) {
        return PUNCTUATION.indexOf(c) >= 0;
    }

    /** Whether the text holds no character that is ever markup within a line. */
    static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (INLINE_MARKUP.indexOf(text.charAt(i)) >= 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean startsEntity(String text, int ampersand) {
        int end = ampersand + 1;
        while (end - ampersand < LONGEST_ENTITY && (Character.isLetterOrDigit(at(text, end)) || at(text, end) == '#')) {
            end++;
        }
        return end > ampersand + 1 && at(text, end) == ';';
    }

    static boolean hasEntity(String text) {
        for (int i = text.indexOf('&'); i >= 0; i = text.indexOf('&', i + 1)) {
            if (startsEntity(text, i)) {
                return true;
            }
        }
        return false;
    }
}
