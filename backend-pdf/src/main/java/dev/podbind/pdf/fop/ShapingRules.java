package dev.podbind.pdf.fop;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.fop.complexscripts.fonts.GlyphTable;
import org.jspecify.annotations.Nullable;

/** The script and language under which a font keeps its rules for some text. */
record ShapingRules(String script, String language) {
    private static final String DEFAULT_LANGUAGE = "dflt";

    /** Newer Indic fonts may have only the second version of their script's rules. */
    private static final Map<String, String> SECOND_VERSIONS =
            Map.of("beng", "bng2", "deva", "dev2", "gujr", "gjr2", "guru", "gur2", "taml", "tml2");

    /**
     * FOP 2.12 loses a script's default rules when a language shares them, as in DejaVu Sans for Arabic. The last
     * language then stands in.
     */
    static ShapingRules of(@Nullable GlyphTable table, String script) {
        for (String version : List.of(script, SECOND_VERSIONS.getOrDefault(script, script))) {
            List<String> languages = languages(table, version);
            if (!languages.isEmpty()) {
                return new ShapingRules(
                        version, languages.contains(DEFAULT_LANGUAGE) ? DEFAULT_LANGUAGE : Collections.max(languages));
            }
        }
        return new ShapingRules(script, DEFAULT_LANGUAGE);
    }

    private static List<String> languages(@Nullable GlyphTable table, String script) {
        return table == null
                ? List.of()
                : table.getLookups().stream()
                        .filter(lookup -> lookup.getScript().equals(script))
                        .map(GlyphTable.LookupSpec::getLanguage)
                        .toList();
    }
}
