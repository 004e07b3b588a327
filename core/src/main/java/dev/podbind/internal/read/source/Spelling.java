package dev.podbind.internal.read.source;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that was meant. */
public final class Spelling {
    private static final int FARTHEST_TYPO = 3;
    private static final int LONGEST_NAME = 100;

    private Spelling() {}

    /** Returns the first of the nearest right names, in any letter case, or null if none is near. */
    public static @Nullable String nearest(String wrong, Collection<String> right) {
        String nearest = null;
        int least = Integer.MAX_VALUE;
        for (String name : wrong.length() > LONGEST_NAME ? List.<String>of() : right) {
            int distance = distance(wrong, name);
            int letters = name.replace("-", "").length();
            if (distance < least && distance <= Math.max(1, Math.min(FARTHEST_TYPO, (letters + 1) / 3))) {
                nearest = name;
                least = distance;
            }
        }
        return nearest;
    }

    /** Counts the letters to add, drop, change or swap with a neighbour. Case does not count. */
    public static int distance(String wrong, String right) {
        String from = wrong.toLowerCase(Locale.ROOT);
        String to = right.toLowerCase(Locale.ROOT);
        int[][] costs = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    costs[i][j] = i + j;
                    continue;
                }
                int changed = costs[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                costs[i][j] = Math.min(changed, Math.min(costs[i - 1][j], costs[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    costs[i][j] = Math.min(costs[i][j], costs[i - 2][j - 2] + 1);
                }
            }
        }
        return costs[from.length()][to.length()];
    }
}
