package io.github.tandemsolver.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtField;
import javassist.CtNewMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasedApiTest {
    private static final Path RELEASED = Path.of("released-api.jar");
    private static final Map<Boolean, List<Path>> OWN_OR_NOT = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .filter(Files::isRegularFile)
            .collect(Collectors.partitioningBy(
                    jar -> jar.getFileName().toString().startsWith("tandem-")));

    @Test
    void nothingThatWasReleasedIsBroken() throws Exception {
        assertThat(ApiComparison.breaks(RELEASED, OWN_OR_NOT.get(true), OWN_OR_NOT.get(false)))
                .isEmpty();
    }

    @Test
    void eachKindOfBreakIsFound(@TempDir Path folder) throws Exception {
        ClassPool pool = new ClassPool(true);
        pool.insertClassPath(RELEASED.toString());
        CtClass plan = pool.get("io.github.tandemsolver.engine.api.Plan");
        plan.removeMethod(plan.getDeclaredMethod("distance"));
        CtClass rule = pool.get("io.github.tandemsolver.engine.api.RouteRule");
        rule.addMethod(CtNewMethod.make("public abstract int weight();", rule));
        CtClass objective = pool.get("io.github.tandemsolver.engine.api.Objective");
        objective.addField(CtField.make("public static int PROFIT;", objective));
        CtClass constraints = pool.get("io.github.tandemsolver.model.api.RoutingConstraints");
        constraints.removeField(constraints.getField("SOFT_LEVELS"));
        constraints.addField(CtField.make("public static final int SOFT_LEVELS = 5;", constraints));
        CtClass properties = pool.get("io.github.tandemsolver.phase.internal.ConfiguredSearch");
        properties.removeMethod(properties.getDeclaredMethod("setThreads"));
        Path broken = Files.copy(RELEASED, folder.resolve("broken.jar"));
        try (FileSystem jar = FileSystems.newFileSystem(broken)) {
            for (CtClass type : List.of(plan, rule, objective, constraints, properties)) {
                Files.write(jar.getPath(type.getName().replace('.', '/') + ".class"), type.toBytecode());
            }
            Files.delete(jar.getPath("io/github/tandemsolver/formats/api/Point.class"));
        }

        assertThat(ApiComparison.breaks(RELEASED, List.of(broken), OWN_OR_NOT.get(false)))
                .contains(
                        "Plan.distance: METHOD_REMOVED",
                        "RouteRule.weight: METHOD_ADDED_TO_INTERFACE",
                        "Objective.PROFIT: CONSTANT_ADDED",
                        "RoutingConstraints.SOFT_LEVELS: CONSTANT_CHANGED",
                        "EvolutionMoves.setThreads(Ljava/lang/String;)V: INHERITED_METHOD_REMOVED",
                        "Point: CLASS_REMOVED");
    }
}
