package dev.flowcast.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.flowcast.models.LearningMethod;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> MODULES = List.of(
            "eventlog",
            "simulator",
            "queue-mining",
            "models",
            "analysis",
            "learning",
            "experiments",
            "report",
            "studio",
            "cli");
    private static final Pattern MODULE_FOLDER = Pattern.compile(".*/([a-z-]+)/target/.*");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/jmh_generated/"))
            .importPackages("dev.flowcast");

    /** By where it was built, since {@code analysis} keeps the released packages under {@code experiments}. */
    private static int module(JavaClass type) {
        return !type.getName().startsWith("dev.flowcast")
                ? -1
                : MODULES.indexOf(MODULE_FOLDER
                        .matcher(type.getSource().orElseThrow().getUri().toString())
                        .replaceFirst("$1"));
    }

    @Test
    void eachModuleUsesOnlyThoseBeforeIt() {
        assertThat(CLASSES).allMatch(type -> module(type) >= 0);
        for (String name : MODULES) {
            int position = MODULES.indexOf(name);
            noClasses()
                    .that(describe("are in " + name, type -> module(type) == position))
                    .should()
                    .dependOnClassesThat(describe("are in a later module", type -> module(type) > position))
                    .check(CLASSES);
        }
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.flowcast.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void noMethodAsksWhichMethodIsRunning() {
        noClasses()
                .that(describe(
                        "are below learning or models",
                        type -> type.getPackageName().matches("dev\\.flowcast\\.(learning|models)\\..+")))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(LearningMethod.class)
                .check(CLASSES);
    }

    @Test
    void onlyLearningTouchesDl4j() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.flowcast.learning.network")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.deeplearning4j..", "org.nd4j..")
                .check(CLASSES);
    }

    @Test
    void nothingIsStoredByJavaSerialisation() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.Object(In|Out)putStream")
                .check(CLASSES);
    }
}
