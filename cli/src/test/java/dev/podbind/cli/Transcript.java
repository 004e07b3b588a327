package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.tomlj.TomlTable;

/** One end-to-end case: input files, a command, and what must come of it. */
record Transcript(TomlTable keys) {
    private static final Set<String> KEYS = Set.of(
            "name",
            "files",
            "pictures",
            "encoding",
            "newline",
            "command",
            "status",
            "stdout",
            "stderr",
            "quiet",
            "writes",
            "omits",
            "shows",
            "hides",
            "bold",
            "plain",
            "text",
            "source");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
    private static final Pattern INVISIBLE = Pattern.compile("(?U)[\\s\\u00ad\\u200b\\u2060\\u202a-\\u202e\\u21aa]+");

    String name() {
        return keys.getString("name");
    }

    void check(Path folder) throws IOException, InterruptedException {
        assertThat(keys.keySet()).as(name()).isSubsetOf(KEYS);
        saveInputs(folder);
        List<String> words = WORD.matcher(keys.getString("command"))
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toList();
        Terminal.Outcome outcome = new Terminal(folder).run(words);
        assertThat(outcome.status())
                .as("%s: the status, after %s", name(), outcome.err())
                .isEqualTo(keys.getLong("status", () -> 0));
        expectMatch("stdout", outcome.out().replace(folder + "/", ""));
        expectMatch("stderr", outcome.err());
        assertThat(outcome.err()).as(name()).doesNotContain("[internal-error]");
        if (keys.getBoolean("quiet", () -> false)) {
            assertThat(outcome.err()).as(name()).doesNotContain("warning:", "error:");
        }
        for (String glob : list("writes")) {
            assertThat(find(folder, glob)).as("%s: %s", name(), glob).isNotEmpty();
        }
        for (String glob : list("omits")) {
            assertThat(find(folder, glob)).as("%s: %s", name(), glob).isEmpty();
        }
        List<String> formats = outcome.status() == 0 && words.contains("@out")
                ? List.of(words.get(words.indexOf("-t") + 1).split(",", -1))
                : List.of();
        if (formats.isEmpty()) {
            assertThat(keys.keySet())
                    .as("%s: keys that need -t and -o @out", name())
                    .doesNotContain("shows", "hides", "bold", "plain", "text", "source");
        }
        for (String format : formats) {
            checkOutput(new PublishedOutput(format, folder.resolve("out")));
        }
    }

    private void checkOutput(PublishedOutput output) throws IOException, InterruptedException {
        String format = output.format();
        String label = name() + ": " + format;
        assertThat(output.files()).as(label).isNotEmpty();
        if (keys.contains("source." + format)) {
            expectMatch("source." + format, output.source());
        }
        // Only TeX can say what a LaTeX file shows.
        if (!format.equals("latex")
                && Stream.of("shows", "hides", "text." + format).anyMatch(keys::contains)) {
            String text = output.text();
            expectMatch("text." + format, text);
            expectAll(label, "shows", text);
            list("hides").forEach(hidden -> assertThat(squeezed(text)).as(label).doesNotContain(squeezed(hidden)));
        }
        if (format.equals("man") && (keys.contains("bold") || keys.contains("plain"))) {
            String struck = output.overstruck();
            String bold = Pattern.compile("(.)\\x08\\1")
                    .matcher(struck)
                    .results()
                    .map(letter -> letter.group(1))
                    .collect(Collectors.joining());
            expectAll(label + " in bold", "bold", bold);
            expectAll(label + " with no style", "plain", struck.replaceAll("(?:.\\x08)+.", ""));
        }
    }

    private void expectAll(String label, String key, String text) {
        list(key).forEach(wanted -> assertThat(squeezed(text)).as(label).contains(squeezed(wanted)));
    }

    private void expectMatch(String key, String text) {
        if (keys.contains(key)) {
            assertThat(text)
                    .as("%s: %s", name(), key)
                    .containsPattern(
                            Pattern.compile(keys.getString(key), Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNIX_LINES));
        }
    }

    private void saveInputs(Path folder) throws IOException {
        Charset encoding = Charset.forName(keys.getString("encoding", () -> "UTF-8"));
        for (Map.Entry<String, Object> file : keys.getTable("files").entrySet()) {
            String text = file.getValue().toString().replace("\n", keys.getString("newline", () -> "\n"));
            Files.writeString(inNewFolder(folder.resolve(file.getKey())), text, encoding);
        }
        for (String name : list("pictures")) {
            BufferedImage grey = new BufferedImage(1200, 600, BufferedImage.TYPE_BYTE_GRAY);
            Arrays.fill(((DataBufferByte) grey.getRaster().getDataBuffer()).getData(), (byte) 0x80);
            ImageIO.write(grey, "png", inNewFolder(folder.resolve(name)).toFile());
        }
    }

    private static Path inNewFolder(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return file;
    }

    private List<String> list(String key) {
        return keys.getArrayOrEmpty(key).toList().stream().map(Object::toString).toList();
    }

    /** Lists the files under a folder that match a glob, in which {@code **}{@code /} may also stand for no folder. */
    static List<Path> find(Path folder, String glob) throws IOException {
        PathMatcher matcher = folder.getFileSystem().getPathMatcher("glob:" + glob.replace("**/", "{**/,}"));
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> Files.isRegularFile(file) && matcher.matches(folder.relativize(file)))
                    .sorted()
                    .toList();
        }
    }

    private static String squeezed(String text) {
        return INVISIBLE
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll("");
    }
}
