package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Podbind;
import dev.podbind.Result;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the API's page true. */
class ApiPageTest {
    private static final Path PAGE = Path.of("../docs/api.md");

    @Test
    void theExampleCompilesAndRuns(@TempDir Path folder) throws IOException, InterruptedException {
        Matcher example = Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(PAGE));
        assertThat(example.find()).isTrue();
        Files.writeString(folder.resolve("MakePages.java"), example.group(1));
        Files.writeString(folder.resolve("tea.pod"), "=head1 NAME\n\ntea - hot\n\nL</Nowhere>\n");

        // Given a source file, java compiles it and then runs it.
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        int status = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "MakePages.java",
                        "tea.pod")
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile())
                .start()
                .waitFor();

        assertThat(Files.readString(folder.resolve("stderr")))
                .containsPattern("tea\\.pod:5:1: warning: .* \\[broken-link]");
        assertThat(status).isZero();
        assertThat(Files.readAllLines(folder.resolve("stdout"))).containsExactly("tea.1");
        assertThat(Files.readString(folder.resolve("man/tea.1"))).contains("Tea 1.0");
    }

    @Test
    void itNamesEveryPublicMethod() throws IOException {
        String page = Files.readString(PAGE);
        for (Class<?> type : List.of(Podbind.class, Result.class)) {
            for (Method method : type.getDeclaredMethods()) {
                if (Modifier.isPublic(method.getModifiers())) {
                    assertThat(page).containsPattern("\\| `(Podbind\\.)?" + method.getName() + "\\(");
                }
            }
        }
    }
}
