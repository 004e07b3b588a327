package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.podbind.Diagnostic;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.options.OptionValues;
import dev.podbind.internal.plan.Input;
import dev.podbind.internal.plan.Plan;
import dev.podbind.internal.plan.Planner;
import dev.podbind.internal.plan.find.Finder;
import dev.podbind.internal.read.Documents;
import dev.podbind.internal.read.source.ReadOptions;
import dev.podbind.internal.run.output.FileNames;
import dev.podbind.internal.run.output.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Windows' rules for names, on a file system in memory. */
class WindowsTest {
    @Test
    void aManifestsPatternsAndBackslashesFindTheirChapters() throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            Path book = windows.getPath("C:\\book");
            Files.createDirectories(book.resolve("lib\\Tea"));
            for (String name : List.of("a.pod", "lib\\Tea\\Pot.pm", "lib\\z.pod")) {
                Files.writeString(book.resolve(name), "=head1 A\n");
            }
            Files.writeString(book.resolve("book.toml"), "chapters = ['lib\\z.pod', '*.pod', 'lib/**/*.pm']\n");
            FileAccess files = new FileAccess();
            List<Diagnostic> faults = new ArrayList<>();
            Finder found = new Finder(
                    List.of(book), null, files, new OptionValues(List.of(), files, faults::add), faults::add);
            Plan plan = new Planner(
                            found, new Documents(ReadOptions.USUAL, InputStream.nullInputStream()), files, faults::add)
                    .plan();
            assertThat(faults).isEmpty();
            assertThat(plan.inputs())
                    .extracting(Input::name)
                    .containsExactly("C:\\book\\lib\\z.pod", "C:\\book\\a.pod", "C:\\book\\lib\\Tea\\Pot.pm");
        }
    }

    @ParameterizedTest
    @CsvSource({"man3/Tea::Pot.3pm, man3\\Tea.Pot.3pm", "A:b?.1, A_b_.1", "con.1, con_.1"})
    void anOutputGetsALegalName(String name, String legal) throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            Path out = windows.getPath("C:\\out");
            try (OutputFile file = OutputFile.createIn(out, FileNames.in(out, name))) {
                file.stream().write('x');
                file.commit();
            }
            assertThat(Files.readString(out.resolve(legal))).isEqualTo("x");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "sun.stderr.encoding, cp850, IBM850",
        "stderr.encoding, ms932, windows-31j",
        "stderr.encoding, ANSI_X3.4-1968, UTF-8",
        "stderr.encoding, cp0, UTF-8"
    })
    void messagesAreInTheConsolesEncoding(String property, String value, String charset) {
        Properties system = new Properties();
        system.setProperty(property, value);
        assertThat(Console.errorEncoding(system).name()).isEqualTo(charset);
    }
}
