package io.github.tandemsolver.compatibility;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The module rules of docs/architecture.md. */
class ArchitectureTest {
    private static final String ROOT = "io.github.tandemsolver";
    /** By module, the modules that it may use. */
    private static final Map<String, String> USES = Map.ofEntries(
            Map.entry("engine", ""),
            Map.entry("formats", "engine"),
            Map.entry("report", "engine formats"),
            Map.entry("roads", "engine formats"),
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
                    "engine phase model chained list formats report electric roads electricformats benchmark cluster"),
            Map.entry("quarkus", "engine phase formats roads"),
            Map.entry("service", "engine phase model chained formats report"),
            Map.entry("microbenchmarks", "engine phase model chained list formats electric electricformats"));

    /** The internal packages and classes that are meant for other modules, and for which. Microbenchmarks may measure anything. */
    private static final Map<String, String> EXPORTS = Map.ofEntries(
            Map.entry("engine.internal.config", "phase cluster electric"),
            Map.entry("engine.internal.collection", "electric"),
            Map.entry("engine.internal.run", "phase cluster electric"),
            Map.entry("engine.internal.run.Generations", "benchmark"),
            Map.entry("engine.internal.rule", "formats model cluster quarkus"),
            Map.entry("engine.internal.evaluation", "formats model"),
            Map.entry("engine.internal.insertion.Openings", "formats model"),
            Map.entry("engine.internal.progress", "formats cluster report service"),
            Map.entry("engine.internal.progress.StopFields", "model"),
            Map.entry("engine.internal.replanning", "formats model service"),
            Map.entry("engine.internal.schedule.Horizon", "formats"),
            Map.entry("engine.internal.algorithm", "phase cluster benchmark"),
            Map.entry("engine.internal.problem", "phase cluster"),
            Map.entry("engine.internal.plan", "phase cluster"),
            Map.entry("engine.internal.parallel", "cluster"),
            Map.entry("engine.internal.steering", "phase"),
            Map.entry("formats.internal", "report service"),
            Map.entry("formats.internal.plan.Ids", "service"),
            Map.entry("formats.internal.plan.RoutePaths", "report"),
            Map.entry("formats.internal.plan.Delays", "report"),
            Map.entry("formats.internal.plan.PlanFileKind", "cli benchmark"),
            Map.entry("formats.internal.io.OutputFile", "cli benchmark"),
            Map.entry("report.internal.Page", "cli"),
            Map.entry("report.internal.Tiles", "cli"),
            Map.entry("formats.internal.roads", "report roads service"),
            Map.entry("formats.internal.vroom.Amendments", "service"),
            Map.entry("formats.internal.vroom.ChangeBody", "service"),
            Map.entry("formats.internal.vroom.ChangeKind", "service"),
            Map.entry("formats.internal.vroom.ExpressOptions", "service"),
            Map.entry("formats.internal.io", "report roads electricformats service"),
            Map.entry("formats.internal.json", "electricformats"),
            Map.entry("report.internal", "electricformats benchmark service"),
            Map.entry("phase.internal", "model chained list electric quarkus"),
            Map.entry("phase.internal.Phases", "benchmark"),
            Map.entry("phase.internal.StreamingSearch", "benchmark"),
            Map.entry("model.internal", "chained list"),
            Map.entry("electric.internal.model", "electricformats"),
            Map.entry("electric.internal.model.ElectricStream", "benchmark"),
            Map.entry("cluster.internal", "cli"),
            Map.entry("benchmark.internal.ConfigXml", "cli"),
            Map.entry("benchmark.internal.Invocation", "cli"),
            Map.entry("benchmark.internal.stock.StockBenchmark", "cli"),
            Map.entry("benchmark.internal.study.RemoteRuns", "cli"),
            Map.entry("benchmark.internal.analysis.StudyOptions", "cli"),
            Map.entry("benchmark.internal.analysis.StudyRunner", "cli"));

    private static final JavaClasses CLASSES = new ClassFileImporter().importPaths(classFolders());

    @Test
    void everyModuleIsCovered() {
        assertThat(CLASSES.stream().map(ArchitectureTest::moduleOf).distinct())
                .containsExactlyInAnyOrderElementsOf(USES.keySet());
    }

    @Test
    void modulesUseOnlyThoseBelowThemAndOnlyWhatTheseExport() {
        Set<String> faults = new TreeSet<>();
        dependencies()
                .forEach((origin, targets) -> targets.forEach(target -> {
                    String user = moduleOf(origin);
                    String used = target.getPackageName().substring(ROOT.length() + 1);
                    boolean isOpen = used.endsWith(".api")
                            || user.equals("microbenchmarks")
                            || lists(EXPORTS, used, user)
                            || lists(EXPORTS, used + "." + target.getSimpleName(), user);
                    if (!user.equals(moduleOf(target)) && !(isOpen && lists(USES, user, moduleOf(target)))) {
                        faults.add(user + " uses " + used + "." + target.getSimpleName());
                    }
                }));
        assertThat(faults).isEmpty();
    }

    /** An API holds both values, which internals use, and entry points, which use internals. But no class is both. */
    @Test
    void noCircleOfClassesCrossesPackages() {
        assertThat(circles(dependencies()).stream()
                        .filter(circle -> circle.stream()
                                        .map(JavaClass::getPackageName)
                                        .distinct()
                                        .count()
                                > 1)
                        .map(circle -> circle.stream()
                                .map(JavaClass::getSimpleName)
                                .sorted()
                                .toList()))
                .isEmpty();
    }

    @Test
    void internalPackagesFormNoCircle() {
        Map<String, Set<String>> uses = new HashMap<>();
        dependencies()
                .forEach((origin, targets) -> targets.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> !name.endsWith(".api"))
                        .forEach(uses.computeIfAbsent(origin.getPackageName(), name -> new HashSet<>())::add));
        assertThat(circles(uses).stream().filter(circle -> circle.size() > 1)).isEmpty();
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

    private static List<Path> classFolders() {
        try (Stream<Path> folders = Files.find(
                Path.of(".."),
                4,
                (path, attributes) ->
                        path.endsWith("target/classes") && !path.toString().matches(".*(quickstarts|timefold2).*"))) {
            return folders.toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Among Tandem's top-level classes. */
    private static Map<JavaClass, Set<JavaClass>> dependencies() {
        Map<JavaClass, Set<JavaClass>> uses = new HashMap<>();
        for (JavaClass type : CLASSES) {
            type.getDirectDependenciesFromSelf().stream()
                    .map(dependency -> topLevel(dependency.getTargetClass().getBaseComponentType()))
                    .filter(target -> target.getName().startsWith(ROOT))
                    .forEach(uses.computeIfAbsent(topLevel(type), key -> new HashSet<>())::add);
        }
        return uses;
    }

    /** The groups whose members all reach each other. */
    private static <T> Set<Set<T>> circles(Map<T, Set<T>> uses) {
        Map<T, Set<T>> reach = new HashMap<>();
        uses.keySet().forEach(start -> {
            Set<T> seen = new HashSet<>();
            for (Deque<T> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
                uses.getOrDefault(open.pop(), Set.of()).stream()
                        .filter(seen::add)
                        .forEach(open::push);
            }
            reach.put(start, seen);
        });
        return reach.keySet().stream()
                .map(start -> reach.get(start).stream()
                        .filter(other -> reach.getOrDefault(other, Set.of()).contains(start))
                        .collect(Collectors.toSet()))
                .collect(Collectors.toSet());
    }

    private static JavaClass topLevel(JavaClass type) {
        return type.getEnclosingClass().map(ArchitectureTest::topLevel).orElse(type);
    }

    private static String moduleOf(JavaClass type) {
        return type.getPackageName().split("\\.", -1)[3];
    }

    private static boolean lists(Map<String, String> table, String key, String module) {
        return List.of(table.getOrDefault(key, "").split(" ", -1)).contains(module);
    }
}
