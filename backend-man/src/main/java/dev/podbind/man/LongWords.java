package dev.podbind.man;

/**
 * Adds places to break to the words that are wider than their line, as the page is written. Shorter ones stay in one
 * piece, so that a terminal can open a URL. The layout passes cannot do this, because links and notes add to the text.
 */
final class LongWords {
    private static final String BREAK_AFTER = "/:,;=&?#|_.-)\u00a0、。，";

    /** Where there is no punctuation, a piece ends after this many columns; sooner among ideographs. */
    private static final int LONGEST_PIECE = 24;

    private static final int LONGEST_WIDE_PIECE = 8;

    private final StringBuilder page;

    /** The places in the page where the word would break, if it turned out too wide. */
    private final int[] places = new int[ManPage.COLUMNS + 1];

    private int placeCount;
    private String escape = "";
    private int room;
    private int wordWidth;
    private int pieceWidth;

    LongWords(StringBuilder page) {
        this.page = page;
    }

    /** Starts text on lines of {@code columns}, in which {@code breakEscape} allows a break. */
    void start(int columns, String breakEscape) {
        room = columns;
        escape = breakEscape;
        startWord();
    }

    void startWord() {
        placeCount = 0;
        wordWidth = 0;
        pieceWidth = 0;
    }

    /** Takes note of the character that is about to be written. */
    void before(int character, int width, int previous) {
        if (room > ManPage.COLUMNS) {
            return;
        }
        if (pieceWidth > 0 && endsPiece(character, width, previous)) {
            places[placeCount++] = page.length();
            pieceWidth = 0;
        }
        pieceWidth += width;
        wordWidth += width;
        while (wordWidth > room && placeCount > 0) {
            page.insert(places[--placeCount], escape);
        }
    }

    /** Returns how many small letters can follow one without ending the piece or making the word too wide. */
    int roomInPiece() {
        return room > ManPage.COLUMNS ? LONGEST_PIECE : Math.min(LONGEST_PIECE - pieceWidth, room - wordWidth);
    }

    /** Takes note of that many letters, or fewer. */
    void lengthen(int letters) {
        pieceWidth += letters;
        wordWidth += letters;
    }

    private boolean endsPiece(int next, int width, int previous) {
        boolean afterLetter = previous >= 'a' && previous <= 'z';
        if (!afterLetter && pieceWidth > 1 && BREAK_AFTER.indexOf(previous) >= 0 && Character.isLetterOrDigit(next)) {
            return true;
        }
        int longest = width > 1 && Character.isLetter(next) ? LONGEST_WIDE_PIECE : LONGEST_PIECE;
        return pieceWidth + width > Math.min(room, longest);
    }
}
