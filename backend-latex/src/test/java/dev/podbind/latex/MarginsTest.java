package dev.podbind.latex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Podbind;
import dev.podbind.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarginsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"inner, 110mm, false", "top, 126mm, false", "inner, 60mm, true"})
    void marginsMustLeaveRoomForTheText(String side, String margin, boolean fits) throws IOException {
        Path theme = Files.writeString(
                folder.resolve("t.toml"), "[page]\nmargins = { " + side + " = \"" + margin + "\" }\n");
        Result result = Podbind.of(Files.writeString(folder.resolve("a.rakudoc"), "=TITLE Tea\n"))
                .option("theme", theme.toString())
                .to(folder.resolve("a.tex"))
                .publish();
        assertThat(result.succeeded()).isEqualTo(fits);
        assertThat(result.diagnostics())
                .hasSize(fits ? 0 : 1)
                .allMatch(one -> one.message().contains("its margins leave no room"));
    }
}
