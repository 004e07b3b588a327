package dev.podbind.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Reads back what podbind wrote into a folder in one format. */
record PublishedOutput(String format, Path folder) {
    private static final Map<String, String> GLOBS = Map.of(
            "man",
            "**/*.[1-9]*",
            "epub",
            "*.epub",
            "pdf",
            "*.pdf",
            "latex",
            "*.tex",
            "markdown",
            "*.md",
            "html",
            "**/*.html");
    private static final List<Extension> GITHUB =
            List.of(TablesExtension.create(), StrikethroughExtension.create(), FootnotesExtension.create());
    private static final Pattern MARKUP =
            Pattern.compile("(?s)<head>.*?</head>|<script.*?</script>|<!--.*?-->|<[^>]*>");

    /** groff 1.23 shows these typographically unless they are escaped; Debian's groff hides that. */
    private static final String STOCK_GROFF = """
            .char - \\[u2010]
            .char ' \\[u2019]
            .char ` \\[u2018]
            .char ^ \\[u02C6]
            .char ~ \\[u02DC]
            """;

    List<Path> files() throws IOException {
        return Transcript.find(folder, GLOBS.get(format));
    }

    /** Returns what a reader sees: of all the pages of a site, and otherwise of the first file. */
    String text() throws IOException, InterruptedException {
        Path file = files().get(0);
        return switch (format) {
            case "man" -> groff("-P-cbou");
            case "pdf" -> run("pdftotext", "-raw", file.toString(), "-");
            case "markdown" ->
                withoutMarkup(HtmlRenderer.builder()
                        .extensions(GITHUB)
                        .build()
                        .render(Parser.builder().extensions(GITHUB).build().parse(Files.readString(file))));
            case "epub" ->
                members(file).entrySet().stream()
                        .filter(member -> member.getKey().endsWith("html"))
                        .map(member -> withoutMarkup(member.getValue()))
                        .collect(Collectors.joining("\n"));
            case "html" -> {
                StringJoiner pages = new StringJoiner("\n");
                for (Path page : files()) {
                    pages.add(withoutMarkup(Files.readString(page)));
                }
                yield pages.toString();
            }
            default -> throw new IllegalArgumentException(format);
        };
    }

    /** Returns the first file itself: an EPUB's members under their names, and what Poppler lists of a PDF. */
    String source() throws IOException, InterruptedException {
        Path file = files().get(0);
        String name = file.toString();
        return switch (format) {
            case "epub" ->
                members(file).entrySet().stream()
                        .map(member -> member.getKey() + "\n" + member.getValue())
                        .collect(Collectors.joining("\n"));
            case "pdf" ->
                String.join(
                        "\n",
                        run("pdfinfo", "-box", name),
                        run("pdfinfo", "-struct-text", name),
                        run("pdfimages", "-list", name),
                        run("pdffonts", name));
            default -> Files.readString(file);
        };
    }

    /** Returns a man page as a printing terminal gets it, with backspaces for bold and italic. */
    String overstruck() throws IOException, InterruptedException {
        return groff("-P-c");
    }

    private String groff(String style) throws IOException, InterruptedException {
        String page = Files.readString(files().get(0))
                .replaceFirst("(?m)^\\.TH.*\n", "$0" + Matcher.quoteReplacement(STOCK_GROFF));
        Path copy = Files.writeString(folder.resolveSibling("for-groff"), page);
        return run("groff", "-Kutf8", "-t", "-man", "-Tutf8", "-rLL=2000n", "-rHY=0", style, copy.toString());
    }

    private static String withoutMarkup(String html) {
        return org.jsoup.parser.Parser.unescapeEntities(MARKUP.matcher(html).replaceAll(""), false);
    }

    private static Map<String, String> members(Path epub) throws IOException {
        Map<String, String> members = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(epub.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                boolean textual = entry.getName().matches(".*\\.(x?html|opf|ncx|css)");
                members.put(
                        entry.getName(),
                        textual ? new String(zip.getInputStream(entry).readAllBytes(), UTF_8) : "");
            }
        }
        return members;
    }

    private static String run(String... command) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException missing) {
            assumeTrue("true".equals(System.getenv("CI")), command[0] + " is not installed");
            throw missing;
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(String.join(" ", command)).isZero();
        return output;
    }
}
