package dev.podbind.internal.text.language;

/** ICU's English order for printable ASCII, without the set-up that would take a quarter of a usual run. */
final class AsciiCollation {
    private static final String ORDER = " _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz";

    private AsciiCollation() {}

    static int compare(String one, String other) {
        int byCase = 0;
        for (int i = 0; i < Math.min(one.length(), other.length()); i++) {
            char mine = one.charAt(i);
            char theirs = other.charAt(i);
            if (mine != theirs) {
                int byRank = rank(mine) - rank(theirs);
                if (byRank != 0) {
                    return byRank;
                }
                // Small letters come first, and have the higher codes.
                byCase = byCase != 0 ? byCase : theirs - mine;
            }
        }
        return one.length() != other.length() ? one.length() - other.length() : byCase;
    }

    private static int rank(char character) {
        return ORDER.indexOf(Character.toLowerCase(character));
    }
}
