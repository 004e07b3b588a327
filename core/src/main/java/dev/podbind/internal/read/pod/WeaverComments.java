package dev.podbind.internal.read.pod;

import dev.podbind.internal.Lines;
import dev.podbind.internal.read.source.PageName;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what Dist::Zilla and Pod::Weaver read from a file's code. */
final class WeaverComments {
    private WeaverComments() {}

    /** The text after a comment's keyword, and the offset at which it starts. */
    record Comment(String text, int offset) {}

    /** Returns the first {@code # ABSTRACT: text}, for the keyword ABSTRACT, that is not an example in the Pod; or null. */
    static @Nullable Comment find(String text, String keyword) {
        int last = text.lastIndexOf(keyword + ":");
        boolean inPod = false;
        for (int start = 0; start <= last; start = endOfLine(text, start) + 1) {
            String line = text.substring(start, endOfLine(text, start));
            inPod = Lines.isCommand(line) ? !line.startsWith("=cut") : inPod;
            int at = line.indexOf(keyword + ":");
            if (at < 0 || !(inPod ? line : line.stripLeading()).startsWith("#")) {
                continue;
            }
            String rest = line.substring(at + keyword.length() + 1);
            if (line.substring(0, at).replace('#', ' ').isBlank() && !rest.isBlank()) {
                return new Comment(
                        rest.strip(),
                        start + line.length() - rest.stripLeading().length());
            }
        }
        return null;
    }

    /** Returns the name that {@code # PODNAME:} gives, or "" if there is none that could name a file. */
    static String podName(String text) {
        Comment comment = find(text, "PODNAME");
        return comment != null && PageName.isValid(comment.text()) ? comment.text() : "";
    }

    /** Returns the packages that the file declares at the start of a line. */
    static List<String> packages(String text) {
        List<String> names = new ArrayList<>();
        for (int at = text.indexOf("package "); at >= 0; at = text.indexOf("package ", at + 1)) {
            if (at == 0 || text.charAt(at - 1) == '\n') {
                String rest = text.substring(at + "package ".length(), endOfLine(text, at))
                        .strip();
                int end = 0;
                while (end < rest.length()
                        && (Character.isLetterOrDigit(rest.charAt(end)) || "_:".indexOf(rest.charAt(end)) >= 0)) {
                    end++;
                }
                names.add(rest.substring(0, end));
            }
        }
        return names;
    }

    private static int endOfLine(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }
}
