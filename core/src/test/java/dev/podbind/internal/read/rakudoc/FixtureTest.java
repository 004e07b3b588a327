package dev.podbind.internal.read.rakudoc;

import dev.podbind.testing.Cases;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Parses the first file of each of the {@link Cases}, and compares its {@link Sketch} and the diagnostics. */
class FixtureTest {
    private static final List<String> TOPICS =
            List.of("blocks", "codes", "numbering", "tables", "placements", "raku", "api");

    @TestFactory
    List<DynamicTest> cases() throws IOException {
        return Cases.of(
                FixtureTest.class,
                TOPICS,
                files -> new Folder(files).sketch(files.keySet().iterator().next()));
    }
}
