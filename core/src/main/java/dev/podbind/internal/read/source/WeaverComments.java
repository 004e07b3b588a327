package dev.podbind.internal.read.source;

import org.jspecify.annotations.Nullable;

/** Finds what Dist::Zilla and Pod::Weaver read from a file's code. */
public final class WeaverComments {
    private WeaverComments() {}

    /** The text after a comment's keyword, and the offset at which it starts. */
    public record Comment(String text, int offset) {}

    /** Returns the first {@code # ABSTRACT: text}, for the keyword ABSTRACT, that is not an example in the Pod; or null. */
    public static @Nullable Comment find(String text, String keyword) {
        for (int at = text.indexOf(keyword + ":"); at >= 0; at = text.indexOf(keyword + ":", endOfLine(text, at))) {
            int start = text.lastIndexOf('\n', at) + 1;
            String before = text.substring(start, at);
            int value = at + keyword.length() + 1;
            String rest = text.substring(value, endOfLine(text, at));
            boolean comment = before.startsWith("#") && before.replace('#', ' ').isBlank();
            if (comment && !rest.isBlank()) {
                return new Comment(
                        rest.strip(),
                        value + rest.length() - rest.stripLeading().length());
            }
        }
        return null;
    }

    /** Returns the name that {@code # PODNAME:} gives, or "" if there is none that could name a file. */
    public static String podName(String text) {
        Comment comment = find(text, "PODNAME");
        return comment != null && PageName.isValid(comment.text()) ? comment.text() : "";
    }

    /** Returns the first package that the file declares at the start of a line, or "". */
    public static String packageName(String text) {
        int at = text.startsWith("package ") ? 0 : text.indexOf("\npackage ") + 1;
        if (!text.startsWith("package ", at)) {
            return "";
        }
        String rest =
                text.substring(at + "package ".length(), endOfLine(text, at)).strip();
        int end = 0;
        while (end < rest.length()
                && (Character.isLetterOrDigit(rest.charAt(end)) || "_:".indexOf(rest.charAt(end)) >= 0)) {
            end++;
        }
        return rest.substring(0, end).equals("main") ? "" : rest.substring(0, end);
    }

    private static int endOfLine(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }
}
