package dev.podbind.internal.stages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.backend.Medium;
import dev.podbind.internal.run.Report;
import dev.podbind.layout.Publication;
import dev.podbind.testing.LayoutText;
import dev.podbind.testing.Media;
import dev.podbind.testing.ModelRules;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each fixture is "### name", an input, "-->", and its layout and diagnostics as {@link LayoutText} writes them. */
class LayoutFixturesTest {
    private static final Path FIXTURES = Path.of("src/test/resources/layout");

    @TestFactory
    List<DynamicContainer> fixtures() throws IOException {
        return List.of(
                fixtures("pod-blocks.txt", "a.pod", Media.SCREEN),
                fixtures("pod-codes.txt", "a.pod", Media.SCREEN),
                fixtures("pod-links.txt", "a.pod", Media.SCREEN),
                fixtures("pod-weaver.txt", "a", Media.SCREEN),
                fixtures("pseudopod.txt", "a.pod", Media.SCREEN),
                fixtures("regions.txt", "a.pod", Media.MANUAL),
                fixtures("manual-pages.txt", "a.pod", Media.MANUAL),
                fixtures("manual-pages-rakudoc.txt", "a.rakudoc", Media.MANUAL),
                fixtures("narrow-page.txt", "a.pod", Media.NARROW_PAGE),
                fixtures("narrow-page-rakudoc.txt", "a.rakudoc", Media.NARROW_PAGE));
    }

    private static DynamicContainer fixtures(String name, String file, Medium medium) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String fixture : Files.readString(FIXTURES.resolve(name))
                .substring("### ".length())
                .split("\n### ", -1)) {
            String[] parts = fixture.split("\n", 2);
            String[] sides = parts[1].split("(?m)^-->\n", 2);
            tests.add(DynamicTest.dynamicTest(
                    parts[0], () -> assertThat(layOut(file, sides[0], medium)).isEqualTo(sides[1])));
        }
        return DynamicContainer.dynamicContainer(name, tests);
    }

    static String layOut(String file, String text, Medium medium) {
        Report report = new Report();
        Publication publication = Media.layOut(file, text.getBytes(StandardCharsets.UTF_8), medium, report);
        ModelRules.check(publication, medium);
        return LayoutText.of(publication)
                + report.diagnostics().stream().map(one -> "! " + one + "\n").collect(Collectors.joining());
    }
}
