package dev.podbind.internal.read.markdown;

import dev.podbind.internal.read.rakudoc.Folder;
import dev.podbind.testing.Cases;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class FixtureTest {
    @TestFactory
    List<DynamicTest> cases() throws IOException {
        return Cases.of(
                FixtureTest.class,
                List.of("markdown"),
                files -> new Folder(files).sketch(files.keySet().iterator().next()));
    }
}
