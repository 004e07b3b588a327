package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Podbind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Keeps podbind's own man page in step with its help. */
class ReferencePageTest {
    private static final Path PAGE = Path.of("../docs/podbind.rakudoc");
    private static final Pattern HELP_FLAG = Pattern.compile("(?m)^  (?:(-\\w), |    )(--[\\w\\[\\]-]+)");
    private static final Pattern PAGE_FLAG = Pattern.compile("(?m)^=defn (?:help, )?(?:(-\\w), )?(--[\\w\\[\\]-]+)");
    private static final Pattern HELP_COMMAND = Pattern.compile("(?m)^  ([a-z]\\w+)  ");

    @Test
    void itDescribesEveryFlagAndNoOther() throws IOException {
        String help = help("--help")
                + help("build", "--help")
                + help("check", "--help")
                + help("serve", "--help")
                + help("show", "--help");

        assertThat(flags(PAGE_FLAG, Files.readString(PAGE)))
                .contains("-o, --output", "--[no-]index")
                .containsExactlyInAnyOrderElementsOf(flags(HELP_FLAG, help));
    }

    @Test
    void itDescribesEveryCommand() throws IOException {
        List<String> terms = HELP_COMMAND
                .matcher(help("--help"))
                .results()
                .map(command -> "=defn " + command.group(1))
                .toList();

        assertThat(terms).contains("=defn build");
        assertThat(Files.readAllLines(PAGE)).containsAll(terms);
    }

    @Test
    void itIsACleanDocument() {
        assertThat(Podbind.of(PAGE).check().diagnostics()).isEmpty();
    }

    private static Set<String> flags(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(flag -> (flag.group(1) == null ? "" : flag.group(1) + ", ") + flag.group(2))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String help(String... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PrintStream err = new PrintStream(out, true, StandardCharsets.UTF_8);
        assertThat(Main.run(List.of(words), new Console(InputStream.nullInputStream(), out, err, Map.of(), false)))
                .isZero();
        return out.toString(StandardCharsets.UTF_8);
    }
}
