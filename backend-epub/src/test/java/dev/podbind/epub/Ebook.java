package dev.podbind.epub;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.InputFiles;
import dev.podbind.backend.Job;
import dev.podbind.backend.Option;
import dev.podbind.backend.Refusal;
import dev.podbind.backend.Settings;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.layout.Image;
import dev.podbind.layout.Publication;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;

/** An e-book that the backend wrote, opened again. */
final class Ebook {
    static final String FIRST_CHAPTER = "ch001.xhtml";

    private final byte[] bytes;
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    Ebook(byte[] bytes) throws IOException {
        this.bytes = bytes;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName().replace("EPUB/", ""), zip.readAllBytes());
            }
        }
    }

    static Ebook of(Publication publication) throws IOException {
        return of(publication, "3", null);
    }

    static Ebook of(Publication publication, String version, Path stylesheet) throws IOException {
        MemoryJob job = new MemoryJob();
        new EpubBackend().open(new GivenSettings(version, stylesheet)).write(publication, job);
        return new Ebook(job.out.toByteArray());
    }

    byte[] bytes() {
        return bytes;
    }

    byte[] bytes(String name) {
        assertThat(files).containsKey(name);
        return files.get(name);
    }

    Set<String> names() {
        return files.keySet();
    }

    List<String> chapterFiles() {
        return names().stream().filter(name -> name.startsWith("ch0")).toList();
    }

    String text(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }

    /** Returns the markup of the first chapter's blocks, without line ends between tags. */
    String blocks() {
        String page = text(FIRST_CHAPTER).replace(">\n", ">");
        int start = page.indexOf("</h1>") + "</h1>".length();
        return page.substring(page.indexOf('>', start) + 1, page.lastIndexOf("</", page.indexOf("</body>") - 1));
    }

    Document document(String name) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            return factory.newDocumentBuilder().parse(new ByteArrayInputStream(bytes(name)));
        } catch (ParserConfigurationException | SAXException e) {
            throw new AssertionError(name + " is not well-formed", e);
        }
    }

    private record GivenSettings(String version, Path stylesheet) implements Settings {
        @Override
        public InputFiles files() {
            return new FileAccess();
        }

        @Override
        public String text(Option option) {
            return version;
        }

        @Override
        public Optional<Path> file(Option option) {
            return Optional.ofNullable(stylesheet);
        }

        @Override
        public Refusal invalid(Option option, String reason) {
            return new Refusal(Layouts.HERE, "bad-option", reason);
        }
    }

    /** Has one picture, dot.svg. */
    private static final class MemoryJob implements Job {
        final ByteArrayOutputStream out = new ByteArrayOutputStream();

        @Override
        public OutputStream stream() {
            return out;
        }

        @Override
        public void attach(String path, byte[] content) {
            throw new AssertionError("an e-book is one file");
        }

        @Override
        public void report(Diagnostic diagnostic) {
            throw new AssertionError(diagnostic);
        }

        @Override
        public Optional<Image> picture(String reference, Position position) {
            return Optional.of(Layouts.picture())
                    .filter(image -> image.fileName().equals(reference));
        }

        @Override
        public void progress(int done, int total) {}
    }
}
