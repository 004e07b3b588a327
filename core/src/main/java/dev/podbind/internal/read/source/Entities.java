package dev.podbind.internal.read.source;

import org.jspecify.annotations.Nullable;

/** The character names of HTML, and the few that Pod adds. */
public final class Entities {
    private Entities() {}

    /** Returns the characters that {@code name} stands for, or null. */
    public static @Nullable String named(String name) {
        // The commonest are answered here, so that most documents never load the table.
        return switch (name) {
            case "lt" -> "<";
            case "gt" -> ">";
            case "sol" -> "/";
            case "verbar" -> "|";
            case "amp" -> "&";
            case "quot" -> "\"";
            case "lchevron" -> "«";
            case "rchevron" -> "»";
            default -> {
                String found = org.jsoup.nodes.Entities.getByName(name);
                yield found.isEmpty() ? null : found;
            }
        };
    }
}
