package dev.podbind.testing;

import dev.podbind.Dialect;
import dev.podbind.backend.Medium;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.run.DocumentReader;
import java.util.List;

/** The targets that {@code bench/fuzz} gives to Jazzer, chosen by the system property {@code target}. */
public final class Fuzzing {
    private static final String TARGET = System.getProperty("target", "layout");

    private Fuzzing() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        try {
            switch (TARGET) {
                case "pod" -> DocumentReader.read("a.pod", bytes, Dialect.POD, Media.NO_FILES, ignored -> {});
                case "rakudoc" ->
                    DocumentReader.read(
                            bytes.length % 4 == 0 ? "a.rakumod" : "a.rakudoc",
                            bytes,
                            null,
                            Media.NO_FILES,
                            ignored -> {});
                default -> layOut(bytes);
            }
        } catch (Refusal refusal) {
            // A refusal is the right answer to binary input, or to one that is past a limit.
        }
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
