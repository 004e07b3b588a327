package dev.podbind.internal.read.source;

import dev.podbind.Dialect;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Tells which files are documents, and in which dialect. */
public final class Dialects {
    private static final Set<String> RAKUDOC_SUFFIXES = Set.of("rakudoc", "rakumod", "raku");
    private static final Set<String> POD6_SUFFIXES = Set.of("pod6", "pm6", "p6", "pl6");
    private static final Set<String> PERL_SUFFIXES = Set.of("pod", "pm", "pl");
    private static final Set<String> TEXT_SUFFIXES = Set.of("pod", "pod6", "rakudoc");
    private static final List<String> RAKU_COMMANDS =
            List.of("=begin pod", "=begin rakudoc", "=TITLE", "=SUBTITLE", "=NAME");
    private static final List<String> POD_COMMANDS = List.of("=pod", "=cut", "=over", "=back");
    private static final List<String> RAKU_CODE =
            List.of("use v6", "unit class", "unit module", "unit role", "unit grammar");

    private Dialects() {}

    /** Returns the suffix in lower case and without its dot, or "" if it is not one of a document. */
    public static String suffix(String fileName) {
        int dot = fileName.lastIndexOf('.');
        String suffix = dot <= 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
        return PERL_SUFFIXES.contains(suffix) || isRakuSuffix(suffix) ? suffix : "";
    }

    /** Returns the name without a document's suffix. */
    public static String stem(String fileName) {
        String suffix = suffix(fileName);
        return suffix.isEmpty() ? fileName : fileName.substring(0, fileName.length() - suffix.length() - 1);
    }

    public static boolean isRakuSuffix(String suffix) {
        return RAKUDOC_SUFFIXES.contains(suffix) || POD6_SUFFIXES.contains(suffix);
    }

    /** Tells a file that is all documentation from code that holds some. */
    public static boolean isTextSuffix(String suffix) {
        return TEXT_SUFFIXES.contains(suffix);
    }

    /** Goes by the suffix if it is one of Raku's, else by the first line that only one language would have. */
    public static Dialect of(Source source) {
        String suffix = suffix(source.name());
        if (isRakuSuffix(suffix)) {
            return RAKUDOC_SUFFIXES.contains(suffix) ? Dialect.RAKUDOC : Dialect.POD6;
        }
        String text = source.text();
        boolean inPod = false;
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            boolean command = text.charAt(start) == '=';
            if (inPod && !command) {
                continue; // Prose and examples may be about the other language.
            }
            String line = text.substring(start, end).strip();
            if (startsWithAny(line, RAKU_COMMANDS) || startsWithAny(line, RAKU_CODE) || isRakuShebang(line)) {
                return line.startsWith("=begin rakudoc") ? Dialect.RAKUDOC : Dialect.POD6;
            } else if (command && startsWithAny(line, POD_COMMANDS)) {
                return Dialect.POD;
            }
            inPod |= command;
        }
        return Dialect.POD;
    }

    private static boolean isRakuShebang(String line) {
        return line.startsWith("#!") && (line.contains("raku") || line.contains("perl6"));
    }

    private static boolean startsWithAny(String line, List<String> words) {
        for (String word : words) {
            if (line.startsWith(word)
                    && (line.length() == word.length() || !Character.isLetter(line.charAt(word.length())))) {
                return true;
            }
        }
        return false;
    }
}
