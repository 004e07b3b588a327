package dev.podbind.internal.read.rakudoc.eval;

import java.util.regex.Pattern;

/** Tells a file's name from a formula. RakuDoc's {@code F<>} is a formula, but Raku's authors also use it as Perl's do. */
final class FileNameCodes {
    private static final Pattern PATH = Pattern.compile("[\\p{L}\\p{N}_.~$%@:*/-]{2,300}");
    private static final Pattern ROOTED = Pattern.compile("(?:~|\\.{1,2}|\\$[A-Z_]{2,})?/.*|\\.\\p{L}{2}.*|.{2,}/");
    private static final Pattern SUFFIXED = Pattern.compile(".*(?:[\\p{L}\\p{N}*]\\.\\p{L}\\w{1,9}|\\w{3}\\.[cht1-9])");
    private static final Pattern ON_WINDOWS = Pattern.compile("(?:[A-Z]:|%\\w+%)\\\\[\\w .\\\\-]*");
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");
    private static final Pattern LONG_WORD = Pattern.compile("\\p{L}{4}");

    private FileNameCodes() {}

    /** Pod6 had no formulas, so there a word such as {@code Makefile} is enough. */
    static boolean isFileName(String text, boolean pod6) {
        if (!PATH.matcher(text).matches()) {
            return ON_WINDOWS.matcher(text).matches();
        }
        boolean hasWord = WORD.matcher(text).find();
        return ROOTED.matcher(text).matches()
                || (hasWord && SUFFIXED.matcher(text).matches())
                || (pod6
                        && ((hasWord && text.contains("/"))
                                || LONG_WORD.matcher(text).find()));
    }
}
