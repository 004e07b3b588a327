package dev.podbind.testing;

import dev.podbind.Dialect;
import dev.podbind.Position;
import dev.podbind.backend.Medium;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.content.citations.data.Works;
import dev.podbind.internal.content.picture.BadPicture;
import dev.podbind.internal.content.picture.Pictures;
import dev.podbind.internal.document.CitationData;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.plan.project.Makefile;
import dev.podbind.internal.plan.project.ProjectReader;
import dev.podbind.internal.read.Readers;
import dev.podbind.internal.read.source.ReadOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The targets that {@code bench/fuzz} gives to Jazzer, chosen by the system property {@code target}. */
public final class Fuzzing {
    private static final String TARGET = System.getProperty("target", "layout");

    private static final List<String> METADATA_FILES =
            List.of("META6.json", "META.yml", "dist.ini", "weaver.ini", "Makefile.PL", "book.conf", "configure.ac");

    private static @Nullable Path project;

    private Fuzzing() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        try {
            switch (TARGET) {
                case "pod" -> Readers.read("a.pod", bytes, ReadOptions.as(Dialect.POD), Media.NO_FILES, ignored -> {});
                case "rakudoc" ->
                    Readers.read(
                            bytes.length % 4 == 0 ? "a.rakumod" : "a.rakudoc",
                            bytes,
                            ReadOptions.USUAL,
                            Media.NO_FILES,
                            ignored -> {});
                case "markdown" ->
                    ModelRules.check(Media.layOut("a.md", bytes, Media.SCREEN, ignored -> {}), Media.SCREEN);
                case "bibliography" -> cite(bytes);
                case "picture" -> picture(bytes);
                case "metadata" -> metadata(bytes);
                default -> layOut(bytes);
            }
        } catch (Refusal refusal) {
            // A refusal is the right answer to binary input, or to one that is past a limit.
        }
    }

    private static void picture(byte[] bytes) {
        try {
            Pictures.decode("a", bytes);
        } catch (BadPicture refused) {
            // This is the right answer to most inputs.
        }
    }

    /** Reads the bytes as each file in which a checkout describes itself. */
    private static void metadata(byte[] bytes) throws IOException {
        if (project == null) {
            project = Files.createTempDirectory("podbind-fuzz");
            project.toFile().deleteOnExit();
        }
        for (String name : METADATA_FILES) {
            Path file = Files.write(project.resolve(name), bytes);
            // weaver.ini is read only in a distribution, so it shares the turn of the next file.
            if (!name.equals("weaver.ini")) {
                ProjectReader.of(project, new FileAccess(), ignored -> {});
                Files.delete(file);
                Files.deleteIfExists(project.resolve("weaver.ini"));
            }
        }
        new Makefile(new String(bytes, StandardCharsets.UTF_8)).sectionOfAnyPod();
        Readers.read("a.pd", bytes, ReadOptions.USUAL, Media.NO_FILES, ignored -> {});
    }

    /** Reads citation data, whose notation is detected. A few inputs go on to the engine, which is far slower. */
    private static void cite(byte[] bytes) {
        Works.read(
                new CitationData(new String(bytes, StandardCharsets.UTF_8), Position.of("a"), "", List.of()),
                ignored -> {});
        if (Arrays.hashCode(bytes) % 200 != 0) {
            return;
        }
        String style = List.of("ieee", "apa", "chicago", "ama").get(bytes.length % 4);
        String text = "=document :citation-style<" + style + ">\n\nQ<a; b; c>\n\n=place citation:*\n\n=begin citation\n"
                + new String(bytes, StandardCharsets.UTF_8) + "\n=end citation\n";
        ModelRules.check(
                Media.layOut("a.rakudoc", text.getBytes(StandardCharsets.UTF_8), Media.SCREEN, ignored -> {}),
                Media.SCREEN);
    }

    /** Lays the bytes out as each dialect for each medium, and checks the result. */
    public static void layOut(byte[] bytes) {
        for (String file : List.of("a.pod", "a.rakudoc")) {
            for (Medium medium : List.of(Media.NARROW_PAGE, Media.SCREEN, Media.MANUAL)) {
                ModelRules.check(Media.layOut(file, bytes, medium, ignored -> {}), medium);
            }
        }
    }
}
