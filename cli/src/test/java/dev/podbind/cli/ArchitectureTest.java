package dev.podbind.cli;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.Position;
import dev.podbind.backend.Backend;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.run.Publisher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    private static final String[] API = {
        "dev.podbind", "dev.podbind.extension", "dev.podbind.backend", "dev.podbind.layout", "dev.podbind.theme"
    };
    private static final List<String> PARSERS = List.of(
            "dev.podbind.internal.read.pod..",
            "dev.podbind.internal.read.rakudoc..",
            "dev.podbind.internal.read.markdown..");

    /** The stages after the parsers, in their order. */
    private static final List<String> STAGES = Stream.of(
                    "options", "stages.resolve", "stages.lower", "stages.assemble", "stages.fit")
            .map(stage -> "dev.podbind.internal." + stage + "..")
            .toList();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dev.podbind.cover..",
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
    void theApiForBackendsStandsAlone() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "dev.podbind.layout", "dev.podbind.backend", "dev.podbind.fonts..", "dev.podbind.svg")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.podbind.internal..")
                .check(CLASSES);
    }

    /** A new public type is a promise for ever, so it must be added to the list on purpose. */
    @Test
    void theApiIsTheListedTypesAndShowsNoInternalOne() throws IOException {
        List<String> types = new ArrayList<>();
        for (JavaClass type : CLASSES) {
            if (List.of(API).contains(type.getPackageName()) && Signatures.isVisible(type.reflect())) {
                types.add(type.getName());
                assertThat(Signatures.of(type.reflect())).noneMatch(line -> line.contains(".internal."));
            }
        }
        List<String> listed = new ArrayList<>(Files.readAllLines(Path.of("src/test/resources/api-since-0.2.txt")));
        Files.readAllLines(Path.of("src/test/resources/released-0.2/api.txt")).stream()
                .filter(line -> !line.contains(" "))
                .forEach(listed::add);
        assertThat(types).containsExactlyInAnyOrderElementsOf(listed);
    }

    @Test
    void onlyThePdfBackendAndTheSvgConverterUseFop() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.podbind.pdf..", "dev.podbind.svg")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.fop..")
                .check(CLASSES);
    }

    @Test
    void coreNamesNoOptionOfABackend() throws IOException {
        List<String> keys = new ArrayList<>();
        for (Backend backend : Main.bundledBackends()) {
            backend.options().forEach(option -> keys.add("\"" + backend.optionTable() + "." + option.name() + "\""));
        }
        try (Stream<Path> sources = Files.walk(Path.of("../core/src/main/java"))) {
            for (Path source : sources.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(source)).as(source.toString()).doesNotContain(keys);
            }
        }
    }

    @Test
    void nothingChangesALoggerAndOnlyTheCommandASystemProperty() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(LibraryLogs.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.util.logging")
                .orShould()
                .callMethod(System.class, "setProperty", String.class, String.class)
                .check(CLASSES);
    }

    @Test
    void aDialectIsKnownOnlyToTheListOfReadersAndKnowsNoStage() {
        for (String parser : PARSERS) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages(parser, "dev.podbind.internal.read")
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(parser)
                    .check(CLASSES);
        }
        noClasses()
                .that()
                .resideInAPackage("dev.podbind.internal.read..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.podbind.internal.plan..", "dev.podbind.internal.options", "dev.podbind.internal.stages..")
                .check(CLASSES);
    }

    @Test
    void thePlanSeesDocumentsAndNoText() {
        noClasses()
                .that()
                .resideInAPackage("dev.podbind.internal.plan")
                .should()
                .callMethodWhere(target(owner(nameMatching(".*\\.(FileAccess|Readers|Decoder|Source)")))
                        .and(target(nameMatching("read|decode|text|startsWith"))))
                .check(CLASSES);
    }

    /** Installed fonts belong to the machine and are no inputs. Outputs and StarterBook only look at where they write. */
    @Test
    void onlyOnePackageReadsInputsAndOneWritesOutputs() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "dev.podbind.internal.files",
                        "dev.podbind.internal.run.output",
                        "dev.podbind.fonts",
                        "dev.podbind.cli..")
                .and()
                .haveNameNotMatching(".*\\.run\\.(Outputs|StarterBook)")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(
                        Files.class,
                        java.io.FileInputStream.class,
                        java.io.FileReader.class,
                        java.nio.channels.FileChannel.class)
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
    void nothingStartsAProgramOrConnectsAndOnlyThePreviewListens() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.podbind.internal.preview")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.sun.net.httpserver")
                .check(CLASSES);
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
