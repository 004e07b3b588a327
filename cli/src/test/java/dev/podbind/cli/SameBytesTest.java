package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SameBytesTest {
    private static final String ALL_FORMATS = "pdf,fo,epub,man,latex,markdown,html";

    @Test
    void everyFormatIsTheSameInAnotherFolderLocaleAndTimeZone(@TempDir Path one, @TempDir Path other)
            throws IOException {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        Map<String, String> first = publish(one.resolve("book"), ALL_FORMATS);
        try {
            // Turkish has its own capital i, and this variant its own digits and calendar.
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab-ca-buddhist"));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            Map<String, String> second = publish(other.resolve("deeper/elsewhere"), ALL_FORMATS);
            assertThat(second.keySet()).isEqualTo(first.keySet());
            assertThat(first.keySet())
                    .filteredOn(name -> !first.get(name).equals(second.get(name)))
                    .isEmpty();
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
        assertThat(String.join(" ", first.keySet())).contains(".pdf", ".fo", ".epub", ".tex", ".1", ".md", ".html");
    }

    @Test
    void aSiteListsTheSameFilesWhereverItStandsAmongTheFormats(@TempDir Path one, @TempDir Path other)
            throws IOException {
        Map<String, String> first = publish(one, "html,markdown");

        assertThat(first.get("podbind-files.txt")).contains("index.html").doesNotContain("images/");
        assertThat(publish(other, "markdown,html")).isEqualTo(first);
    }

    private static Map<String, String> publish(Path folder, String formats) throws IOException {
        Path sample = Path.of("../samples/book");
        for (Path file : filesUnder(sample)) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.copy(sample.resolve(file), folder.resolve(file));
        }
        Path out = folder.resolve("out");
        Console console =
                new Console(System.in, System.out, System.err, Map.of("SOURCE_DATE_EPOCH", "1700000000"), false);
        assertThat(Main.run(List.of("build", folder.toString(), "-q", "-t", formats, "-o", out.toString()), console))
                .isZero();
        Map<String, String> outputs = new TreeMap<>();
        for (Path file : filesUnder(out)) {
            outputs.put(file.toString(), Files.readString(out.resolve(file), StandardCharsets.ISO_8859_1));
        }
        return outputs;
    }

    private static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).map(folder::relativize).toList();
        }
    }
}
