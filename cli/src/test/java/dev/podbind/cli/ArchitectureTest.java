package dev.podbind.cli;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.Position;
import dev.podbind.backend.Backend;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.run.Publisher;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("dev.podbind");
    private static final List<String> BACKENDS = List.of(
            "dev.podbind.pdf..",
            "dev.podbind.epub..",
            "dev.podbind.man..",
            "dev.podbind.latex..",
            "dev.podbind.markdown..",
            "dev.podbind.html..");
    private static final String[] PARSERS = {"dev.podbind.internal.read.pod..", "dev.podbind.internal.read.rakudoc.."};

    /** The stages after the parsers, in their order. */
    private static final List<String> STAGES = Stream.of(
                    "options", "stages.resolve", "stages.lower", "stages.assemble", "stages.fit")
            .map(stage -> "dev.podbind.internal." + stage + "..")
            .toList();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dev.podbind.xhtml..",
                "dev.podbind.pdf..",
                "dev.podbind.epub..",
                "dev.podbind.man..",
                "dev.podbind.latex..",
                "dev.podbind.markdown..",
                "dev.podbind.html.."
            })
    void aBackendSeesNoParserNoStageAndNoOtherBackend(String backend) {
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
    void parsersAndStagesMeetOnlyInTheDocumentTree() {
        String[] stages = STAGES.toArray(String[]::new);
        noClasses()
                .that()
                .resideInAnyPackage(stages)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(PARSERS)
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAnyPackage(PARSERS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(stages)
                .check(CLASSES);
    }

    @Test
    void parsersAndStagesOpenNoFileThemselves() {
        noClasses()
                .that()
                .resideInAnyPackage(PARSERS)
                .or()
                .resideInAnyPackage(STAGES.subList(1, STAGES.size()).toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Files.class, java.io.FileInputStream.class)
                .check(CLASSES);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aStageSeesNoLaterOne(int stage) {
        noClasses()
                .that()
                .resideInAPackage(STAGES.get(stage))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(STAGES.subList(stage + 1, STAGES.size()).toArray(String[]::new))
                .check(CLASSES);
    }

    @Test
    void onlyThePipelineRunsTheStages() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.podbind.internal.stages")
                .should()
                .callMethodWhere(target(owner(nameMatching(".*\\.(Resolver|Lowering|Assembler|Fitting)")))
                        .and(target(nameMatching("resolve|lower|assemble|fit"))))
                .check(CLASSES);
    }

    @Test
    void everyDiagnosticHasItsCodeFromTheList() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(DiagnosticCode.class, Refusal.class)
                .should()
                .callMethodWhere(
                        target(owner(equivalentTo(Diagnostic.class))).and(target(nameMatching("warning|error"))))
                .orShould()
                .callConstructor(Refusal.class, Position.class, String.class, String.class)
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
        slices().matching("dev.podbind.internal.(**)").should().beFreeOfCycles().check(CLASSES);
    }
}
