package dev.podbind.internal.stages.fit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.internal.text.Runs;
import dev.podbind.internal.text.language.QuoteMarks;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import dev.podbind.testing.Media;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypographicQuotesTest {
    /** Text between backticks is code. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            en | Say "hot" and don't wait.          | Say “hot” and don’t wait.
            en | "She said 'no'," he wrote.         | “She said ‘no’,” he wrote.
            en | the dogs' bowls in the '90s        | the dogs’ bowls in the ’90s
            en | 'Tis for 'em, the 's' and 'tin     | ’Tis for ’em, the ‘s’ and 'tin
            nl | 's morgens en 't einde             | ’s morgens en ’t einde
            en | ("one"/"two")                      | (“one”/“two”)
            en | "`open`" is `Foo`'s, not `"x'y"`   | “open” is Foo’s, not "x'y"
            en | $' and $" hold $main'x             | $' and $" hold $main'x
            en | pass --name="a b" or --it's        | pass --name="a b" or --it's
            en | a 5" disk, and a lone " sign       | a 5" disk, and a lone " sign
            en | "--quick" is "$fast"               | “--quick” is “$fast”
            de | Er sagt "so 'ist' es", gibt's das? | Er sagt „so ‚ist‘ es“, gibt’s das?
            fr | l'eau "chaude"                     | l’eau «_chaude_»
            """)
    void proseIsCurledAndCodeIsNot(String language, String typed, String shown) {
        List<Inline> runs = new ArrayList<>();
        String[] pieces = typed.split("`", -1);
        for (int i = 0; i < pieces.length; i++) {
            if (!pieces[i].isEmpty()) {
                runs.add(new Inline.Text(pieces[i], i % 2 == 0 ? Styles.NONE : Styles.of(Style.CODE)));
            }
        }

        List<Inline> curled = new TypographicQuotes(Media.SCREEN, unused -> QuoteMarks.of(language)).text(runs, 72);

        assertThat(Runs.characters(curled).replace('\u00a0', '_')).isEqualTo(shown);
    }
}
