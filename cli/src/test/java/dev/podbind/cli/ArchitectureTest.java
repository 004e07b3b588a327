package dev.podbind.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.podbind.Dialect;
import dev.podbind.backend.Backend;
import dev.podbind.internal.publish.Publisher;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("dev.podbind");
    private static final List<String> BACKENDS =
            List.of("dev.podbind.pdf..", "dev.podbind.epub..", "dev.podbind.man..", "dev.podbind.latex..");
    private static final String[] PARSERS = {"dev.podbind.internal.pod..", "dev.podbind.internal.rakudoc.."};

    @ParameterizedTest
    @ValueSource(strings = {"dev.podbind.pdf..", "dev.podbind.epub..", "dev.podbind.man..", "dev.podbind.latex.."})
    void aBackendSeesNoParserNoPassAndNoOtherBackend(String backend) {
        List<String> hidden = new ArrayList<>(BACKENDS);
        hidden.remove(backend);
        hidden.addAll(List.of("dev.podbind.internal..", "dev.podbind.extension..", "dev.podbind.cli.."));
        noClasses()
                .that()
                .resideInAPackage(backend)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(hidden.toArray(String[]::new))
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Dialect.class)
                .check(CLASSES);
    }

    @Test
    void theLayoutModelAndTheBackendInterfaceStandAlone() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.podbind.layout", "dev.podbind.backend", "dev.podbind.fonts..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.podbind.internal..")
                .check(CLASSES);
    }

    @Test
    void parsersAndPassesMeetOnlyInTheDocumentTree() {
        String[] passes = {"dev.podbind.internal.passes..", "dev.podbind.internal.text.."};
        noClasses()
                .that()
                .resideInAnyPackage(passes)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(PARSERS)
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAnyPackage(PARSERS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(passes)
                .check(CLASSES);
    }

    @Test
    void parsersAndPassesOpenNoFileThemselves() {
        noClasses()
                .that()
                .resideInAnyPackage(PARSERS)
                .or()
                .resideInAnyPackage("dev.podbind.internal.passes..", "dev.podbind.internal.text..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Files.class, java.io.FileInputStream.class)
                .check(CLASSES);
    }

    @Test
    void nothingStartsAProgramOrOpensASocket() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(
                        ProcessBuilder.class, Process.class, java.net.Socket.class, java.net.HttpURLConnection.class)
                .check(CLASSES);
    }

    @Test
    void theCommandsShortCutKnowsEveryRegisteredBackend() {
        assertThat(Main.bundledBackends().stream().map(Backend::format))
                .containsExactlyInAnyOrderElementsOf(Publisher.installedBackends().stream()
                        .map(Backend::format)
                        .toList());
    }

    @Test
    void coresPackagesFormNoCycle() {
        slices().matching("dev.podbind.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }
}
