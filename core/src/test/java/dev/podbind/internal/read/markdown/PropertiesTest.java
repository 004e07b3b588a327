package dev.podbind.internal.read.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.layout.Publication;
import dev.podbind.testing.LayoutText;
import dev.podbind.testing.Media;
import dev.podbind.testing.ModelRules;
import java.nio.charset.StandardCharsets;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PropertiesTest {
    private static final String WORD = "oolong";

    @Provide
    Arbitrary<String> markup() {
        return Arbitraries.of(
                        "\n",
                        "\n\n",
                        " ",
                        "    ",
                        "# ",
                        "## ",
                        "- ",
                        "1. ",
                        "- [x] ",
                        "> ",
                        "> [!TIP]\n",
                        ": ",
                        "*",
                        "**",
                        "~~",
                        "`",
                        "```\n",
                        "$",
                        "$$",
                        "|",
                        "\n|-|-|\n",
                        "\n---\n",
                        "[",
                        "](#a)",
                        "[^a]",
                        "<b>",
                        "</b>",
                        "<br>",
                        "<p>",
                        "<div>",
                        "</div>",
                        "<details>",
                        "<summary>",
                        "</summary>",
                        "<table><tr><td>",
                        "<ul><li>",
                        "<h2>",
                        "<pre>",
                        "\\",
                        "🍵",
                        " " + WORD + " ")
                .list()
                .ofMaxSize(30)
                .map(pieces -> "Start.\n\n" + String.join("", pieces));
    }

    @Property(tries = 1500, seed = "27")
    void anyMarkupGivesAValidModelAndLosesNoWord(@ForAll("markup") String text) {
        Publication publication =
                Media.layOut("a.md", text.getBytes(StandardCharsets.UTF_8), Media.MANUAL, fault -> {});

        ModelRules.check(publication, Media.MANUAL);
        // A fence's first line, a cell past the header's and a formula are not shown as they were written.
        if (!text.contains("```") && !text.contains("|-|") && !text.contains("$") && !text.contains("[^a]:")) {
            assertThat(LayoutText.of(publication).split(WORD, -1))
                    .hasSizeGreaterThanOrEqualTo(text.split(WORD, -1).length);
        }
    }
}
