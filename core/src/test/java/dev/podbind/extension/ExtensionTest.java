package dev.podbind.extension;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.internal.read.rakudoc.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtensionTest {
    /** Answers with the markup that it was asked about. */
    public static final class Faulty implements MarkupExtension {
        @Override
        public Optional<String> block(CustomBlock block) {
            return block.name().equals("Endless") ? Optional.of("=Endless") : Optional.empty();
        }

        @Override
        public Optional<String> code(CustomCode code) {
            return code.name().equals("Ж") ? Optional.of("Ж<>") : Optional.empty();
        }
    }

    private static final String EXAMPLE = """
            =for Recipe :serves(2)
            Warm the pot.
            Steep for < 4 minutes.

            Green tea likes M<80|Celsius>.
            """;

    private static String sketch(String text) {
        return new Folder(Map.of("a.rakudoc", text)).sketch("a.rakudoc");
    }

    @Test
    void rewritesBlocksAndCodes() {
        assertThat(sketch(EXAMPLE)).isEqualTo("""
                        bold{Serves 2}
                        numbers
                        - 1. Warm the pot.
                        - 2. Steep for < 4 minutes.
                        Green tea likes spaced{80_°C} (spaced{176_°F}).
                        """);
    }

    @Test
    void theManualShowsThisExample() throws IOException {
        Path root = Files.isDirectory(Path.of("docs")) ? Path.of("") : Path.of("..");
        String source = Files.readString(root.resolve("core/src/test/java/dev/podbind/extension/Kitchen.java"));
        assertThat(Files.readString(root.resolve("docs/extensions.md")))
                .contains(source.substring(source.indexOf("public final class")), EXAMPLE);
    }

    @Test
    void escapedTextIsNeverMarkup() {
        String text = "=head B<a> C«b» # | \\+";
        assertThat(sketch(MarkupExtension.escape(text))).isEqualTo(text + "\n");
    }

    @Test
    void aFailureIsReportedAndTheTextKept() {
        assertThat(sketch("M<hot|Celsius>")).contains("hot", "1:1 error extension-failed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=Endless", "Ж<>"})
    void endlessRewritingIsRefused(String text) {
        assertThat(sketch(text)).isEqualTo("refused\n! 1:1 error limit\n");
    }
}
