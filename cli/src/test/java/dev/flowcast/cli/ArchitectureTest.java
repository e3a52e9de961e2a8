package dev.flowcast.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS =
            List.of("io", "eventlog", "simulator", "mining", "models", "learning", "experiments", "report", "cli");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.flowcast");

    @Test
    void eachModuleUsesOnlyThoseBeforeIt() {
        String[] packages =
                LAYERS.stream().map(layer -> "dev.flowcast." + layer + "..").toArray(String[]::new);
        for (int layer = 0; layer + 1 < packages.length; layer++) {
            noClasses()
                    .that()
                    .resideInAPackage(packages[layer])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(List.of(packages)
                            .subList(layer + 1, packages.length)
                            .toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @Test
    void onlyLearningTouchesDl4j() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.flowcast.learning..")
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
