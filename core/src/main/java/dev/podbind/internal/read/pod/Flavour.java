package dev.podbind.internal.read.pod;

import java.util.List;

/** How much of what is written beyond perlpodspec is understood. */
enum Flavour {
    /** Nothing, as in Perl's own tools. */
    STRICT,
    /** What does not clash with plain Pod: Pod::Weaver's commands and regions, and {@code U<>}. */
    COMMON,
    /** Also the markup for books, which gives a meaning to letters that are mistakes in plain Pod. */
    PSEUDOPOD;

    private static final List<String> PSEUDOPOD_COMMANDS = List.of(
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

    /** A text is PseudoPod if it has a command that only PseudoPod has, or an anchor on a line of its own. */
    static Flavour of(String text) {
        for (int start = 0, next; start < text.length(); start = next) {
            next = text.indexOf('\n', start) + 1;
            next = next == 0 ? text.length() : next;
            if (text.charAt(start) == 'Z' && PseudoPodCodes.nameAlone(text.substring(start, next), 'Z') != null) {
                return PSEUDOPOD;
            }
            boolean mayBeOwn = text.charAt(start) == '=' && !text.startsWith("=item", start);
            for (int i = 0; mayBeOwn && i < PSEUDOPOD_COMMANDS.size(); i++) {
                int end = start + PSEUDOPOD_COMMANDS.get(i).length();
                if (text.startsWith(PSEUDOPOD_COMMANDS.get(i), start)
                        && (end == text.length() || text.charAt(end) <= ' ')) {
                    return PSEUDOPOD;
                }
            }
        }
        return COMMON;
    }
}
