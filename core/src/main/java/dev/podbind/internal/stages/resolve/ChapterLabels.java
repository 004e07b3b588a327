package dev.podbind.internal.stages.resolve;

import dev.podbind.layout.Matter;

/** Hands out the numbers of parts and chapters, and the letters of appendices. */
final class ChapterLabels {
    private static final int LETTERS = 26;

    private int parts;
    private int chapters;
    private int appendices;

    String nextPart() {
        return roman(++parts);
    }

    /** Returns the label of the next chapter, which is empty in the front and back matter. */
    String next(Matter matter) {
        return switch (matter) {
            case BODY -> String.valueOf(++chapters);
            case APPENDIX -> letters(++appendices);
            default -> "";
        };
    }

    private static String letters(int number) {
        return number == 0 ? "" : letters((number - 1) / LETTERS) + (char) ('A' + (number - 1) % LETTERS);
    }

    private static String roman(int number) {
        int[] values = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
        String[] letters = {"M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"};
        StringBuilder roman = new StringBuilder();
        for (int i = 0, left = number; i < values.length; i++) {
            roman.append(letters[i].repeat(left / values[i]));
            left %= values[i];
        }
        return roman.toString();
    }
}
