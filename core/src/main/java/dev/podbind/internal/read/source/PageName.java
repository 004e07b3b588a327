package dev.podbind.internal.read.source;

/** What a document may call a manual page. The name becomes a file's, so it must not lead out of the output folder. */
public final class PageName {
    private static final int LONGEST = 120;

    private PageName() {}

    public static boolean isValid(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!Character.isLetterOrDigit(c) && c != '_' && (i == 0 || ":.+-".indexOf(c) < 0)) {
                return false;
            }
        }
        return !name.isEmpty() && name.length() <= LONGEST;
    }

    /** Whether this is a digit from 1 to 9 and then at most five small letters, as in {@code 3pm}. */
    public static boolean isSection(String section) {
        for (int i = 1; i < section.length(); i++) {
            if (section.charAt(i) < 'a' || section.charAt(i) > 'z') {
                return false;
            }
        }
        return !section.isEmpty() && section.length() <= 6 && section.charAt(0) >= '1' && section.charAt(0) <= '9';
    }
}
