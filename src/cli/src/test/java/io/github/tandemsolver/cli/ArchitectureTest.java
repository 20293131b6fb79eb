package io.github.tandemsolver.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The module rules of docs/architecture.md. */
class ArchitectureTest {
    private static final String ROOT = "io.github.tandemsolver";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages(ROOT);

    @Test
    void modulesUseOnlyThoseBelowThem() {
        Map<String, String> uses = Map.ofEntries(
                Map.entry("engine", "engine"),
                Map.entry("formats", "engine"),
                Map.entry("report", "engine formats"),
                Map.entry("phase", "engine"),
                Map.entry("cluster", "engine"),
                Map.entry("model", "engine phase"),
                Map.entry("chained", "engine phase model"),
                Map.entry("list", "engine phase model"),
                Map.entry("electric", "engine phase"),
                Map.entry("electricformats", "engine electric formats report"),
                Map.entry("benchmark", "engine phase model chained list formats report electric electricformats"),
                Map.entry(
                        "cli",
                        "engine phase model chained list formats report electric electricformats benchmark cluster"));
        var layers = Architectures.layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture();
        for (String module : uses.keySet()) {
            layers = layers.layer(module).definedBy(ROOT + "." + module + "..");
        }
        for (var module : uses.entrySet()) {
            layers = layers.whereLayer(module.getKey())
                    .mayOnlyAccessLayers(module.getValue().split(" ", -1));
        }
        layers.check(CLASSES);
    }

    @Test
    void theEngineKnowsNeitherTimefoldNorFiles() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("ai.timefold..", "java.io..", "java.nio..", "java.net..")
                .check(CLASSES);
    }

    @Test
    void onePackageTouchesTimefoldsInternals() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".phase.internal")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("ai.timefold.solver.core.impl..")
                .check(CLASSES);
    }

    @Test
    void thePluginBringsNoPlanningClasses() {
        noClasses()
                .that()
                .resideInAnyPackage(ROOT + ".phase..", ROOT + ".model..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "ai.timefold.solver.core.api.domain.entity", "ai.timefold.solver.core.api.domain.variable")
                .orShould()
                .beAnnotatedWith(PlanningSolution.class)
                .check(CLASSES);
    }

    @Test
    void theCommandHasNoShortCutPastTheSolver() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        ROOT + ".engine.internal..", ROOT + ".phase.internal..", ROOT + ".electric.internal..")
                .check(CLASSES);
    }

    @Test
    void publicSignaturesNameNoInternalType() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().endsWith(".api")
                                && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(member -> member.getAllInvolvedRawTypes().stream()
                                .map(JavaClass::getPackageName)
                                .anyMatch(name -> name.contains(".internal"))))
                .isEmpty();
    }
}
