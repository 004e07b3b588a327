package dev.podbind.internal.read.rakudoc.code;

import dev.podbind.internal.read.source.Source;
import java.util.Set;

/** The suffixes of Raku's files, old and new. */
public final class RakuFiles {
    public static final String RAKUDOC = "rakudoc";
    public static final String POD6 = "pod6";
    public static final Set<String> CODE = Set.of("rakumod", "raku");
    public static final Set<String> OLD_CODE = Set.of("pm6", "p6", "pl6");

    private RakuFiles() {}

    public static boolean isDocument(String suffix) {
        return suffix.equals(RAKUDOC) || suffix.equals(POD6);
    }

    public static boolean isRaku(String suffix) {
        return isDocument(suffix) || CODE.contains(suffix) || OLD_CODE.contains(suffix);
    }

    /** Returns the name without a suffix of Raku's, or one of Perl's, which old Raku code also has. */
    public static String stem(String fileName) {
        String suffix = Source.suffixOf(fileName);
        return isRaku(suffix) || Set.of("pod", "pm", "pl").contains(suffix) ? Source.withoutSuffix(fileName) : fileName;
    }
}
