package dev.podbind.man;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class EscapingPropertyTest {
    private static final Pattern OWN_REQUEST = Pattern.compile(
            "\\.(SS \"[^\"]*\"|IP \"[^\"]*\" 4|TP 4|PP|RS \\d|RE|nf|fi|TS|TE|nr Wa .*|if n .ne \\d+|if t .(rs|ps [-+]1))");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(\\*\\(F.|f[RB]|\\(..|\\[u[0-9A-F]+]|.)");
    private static final Map<String, String> MEANINGS = Map.of(
            "e", "\\", "-", "-", "(aq", "'", "(ga", "`", "(ha", "^", "(ti", "~", "(dq", "\"", " ", "\u00a0", "('e",
            "é");
    private static final Set<String> INVISIBLE = Set.of("&", ":", "p", "fR", "fB", "*(Fr");

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.oneOf(
                        Arbitraries.chars().range('!', '~').map(String::valueOf),
                        Arbitraries.of(
                                " ",
                                " .",
                                " '",
                                ".so x",
                                "\\fB",
                                "\\\"",
                                "T}",
                                "T{",
                                "\n.",
                                "\t",
                                "\u00a0",
                                "é",
                                "茶",
                                "🍵",
                                "abcdefghijklmnopqrstuvwxyz"))
                .list()
                .ofMaxSize(40)
                .map(pieces -> String.join("", pieces))
                .filter(text -> !text.isBlank());
    }

    @Property(tries = 500, seed = "20261221")
    void textSurvivesAndNeverBecomesARequest(@ForAll("texts") String text) {
        String page = Pages.of(
                Encoding.GROFF, Pages.HEADER, Pages.inEveryContext(text).subList(0, 6));
        StringBuilder shown = new StringBuilder();
        boolean format = false;
        for (String line :
                page.substring(page.indexOf(".SH \"X\"\n") + 8).lines().toList()) {
            if (line.startsWith(".") || line.startsWith("'")) {
                assertThat(line).matches(OWN_REQUEST);
                shown.append(
                        line.contains("\"")
                                ? unescape(line.substring(line.indexOf('"') + 1, line.lastIndexOf('"')))
                                : "");
            } else if (!format && !(page.contains("\n.TS\n") && isTableSyntax(line, shown, text))) {
                shown.append(unescape(line));
            }
            format = line.equals(".TS");
        }
        assertThat(squeezed(shown.toString())).isEqualTo(squeezed(text).repeat(6));
    }

    /** The table comes last, after the text has been shown five times. */
    private static boolean isTableSyntax(String line, StringBuilder shown, String text) {
        return Set.of("_", "T{", "T}").contains(line)
                && squeezed(shown.toString()).length() >= 5 * squeezed(text).length();
    }

    private static String unescape(String roff) {
        return ESCAPE.matcher(roff).replaceAll(escape -> Matcher.quoteReplacement(meaning(escape.group(1))));
    }

    private static String meaning(String escape) {
        if (escape.startsWith("[u")) {
            return Character.toString(Integer.parseInt(escape.substring(2, escape.length() - 1), 16));
        }
        return INVISIBLE.contains(escape) ? "" : Objects.requireNonNull(MEANINGS.get(escape), escape);
    }

    private static String squeezed(String text) {
        return text.replaceAll("[ \t\n]", "");
    }
}
