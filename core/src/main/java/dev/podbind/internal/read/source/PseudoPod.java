package dev.podbind.internal.read.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises the files of a book in PseudoPod, and how they hang together. */
public final class PseudoPod {
    private static final List<String> OWN_COMMANDS = List.of(
            "=head0",
            "=headrow",
            "=bodyrows",
            "=begin programlisting",
            "=begin screen",
            "=begin listing",
            "=begin example",
            "=begin sidebar",
            "=begin tip",
            "=begin figure",
            "=begin table",
            "=begin epigraph",
            "=begin literal",
            "=begin blockquote");

    private PseudoPod() {}

    /** Whether the text has a command that only PseudoPod has, or an anchor on a line of its own. */
    public static boolean isUsedIn(String text) {
        for (int start = 0; start < text.length(); start = nextLine(text, start)) {
            if (text.charAt(start) == 'Z' && codeAlone(line(text, start), 'Z') != null) {
                return true;
            }
            boolean mayBeOwn = text.charAt(start) == '=' && !text.startsWith("=item", start);
            for (int i = 0; mayBeOwn && i < OWN_COMMANDS.size(); i++) {
                int end = start + OWN_COMMANDS.get(i).length();
                if (text.startsWith(OWN_COMMANDS.get(i), start) && (end == text.length() || text.charAt(end) <= ' ')) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the text of the file's {@code =head0}, or null if it is no chapter. */
    public static @Nullable String chapterTitle(String text) {
        for (int start = 0; start < text.length(); start = nextLine(text, start)) {
            if (text.startsWith("=head0", start)) {
                return line(text, start).substring("=head0".length()).strip();
            }
        }
        return null;
    }

    /** Returns the name in a paragraph that is only {@code L<name>}, which is how a chapter includes a section; else null. */
    public static @Nullable String included(String paragraph) {
        return codeAlone(paragraph.stripTrailing(), 'L');
    }

    /** Returns the name in the first {@code Z<name>} that stands on a line of its own, or null. */
    static @Nullable String firstAnchor(String text) {
        for (int start = 0; start < text.length(); start = nextLine(text, start)) {
            String name = text.charAt(start) == 'Z' ? codeAlone(line(text, start), 'Z') : null;
            if (name != null) {
                return name;
            }
        }
        return null;
    }

    /** Returns the heading or caption, without its codes, that stands before each anchor on a line of its own. */
    static Map<String, String> anchorTitles(String text) {
        Pattern command = Pattern.compile("=(?:head\\d|begin \\S+(?: (?:graphic|picture|html))?) +\\*?(\\S.*)");
        Map<String, String> titles = new HashMap<>();
        String title = "";
        for (int start = 0; start < text.length(); start = nextLine(text, start)) {
            String line = line(text, start);
            Matcher titled = command.matcher(line);
            String name = codeAlone(line, 'Z');
            if (titled.matches()) {
                title = titled.group(1)
                        .replaceAll("[XZN]<[^<>]{0,200}>|[A-Z]<([^<>]{0,200})>", "$1")
                        .strip();
            } else if (name != null && !title.isEmpty()) {
                titles.putIfAbsent(name, title);
            }
        }
        return titles;
    }

    private static @Nullable String codeAlone(String line, char letter) {
        if (line.length() < 4 || line.charAt(0) != letter || line.charAt(1) != '<' || !line.endsWith(">")) {
            return null;
        }
        for (int i = 2; i < line.length() - 1; i++) {
            if (!Character.isLetterOrDigit(line.charAt(i)) && "_-.:".indexOf(line.charAt(i)) < 0) {
                return null;
            }
        }
        return line.substring(2, line.length() - 1);
    }

    private static String line(String text, int start) {
        return text.substring(start, nextLine(text, start)).stripTrailing();
    }

    private static int nextLine(String text, int start) {
        int end = text.indexOf('\n', start);
        return end < 0 ? text.length() : end + 1;
    }
}
