package io.github.tandemsolver.quarkus.deployment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.tandemsolver.chained.api.ChainedModel;
import io.github.tandemsolver.phase.api.RoutingSolution;
import io.github.tandemsolver.quarkus.internal.MeteredEvolutionMoves;
import io.github.tandemsolver.quarkus.internal.PhaseRecipe;
import io.github.tandemsolver.quarkus.internal.TandemConfig.SolverProperties;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jboss.jandex.Index;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChecksTest {
    @PlanningSolution
    static final class Timetable {}

    static final class Truck {
        @PlanningVariable
        String driver;

        @PlanningListVariable
        List<String> calls;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            threads=0                      | quarkus.tandem.threads is wrong. The threads (0) must be
            cluster=127.0.0.1              | quarkus.tandem.cluster is wrong. The address (127.0.0.1) must be
            night.threads=0                | quarkus.tandem.night.threads is wrong
            night.objectives=speed         | longest-route
            objectives=distance,distance   | name one twice
            model=own                      | Maybe set quarkus.tandem.night.model=chained
            """)
    void aWrongValueIsNamed(String setting, String message) {
        assertThatThrownBy(() -> recipe(ChainedModel.domainConfig(), setting)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model=list          | io.github.tandemsolver:tandem-model-list
            night.model=chained | quarkus.tandem.night.model (chained)
            model=own           | needs a @PlanningSolution class
            threads=2           | found no planning model
            """)
    void aMissingModelIsNamed(String setting, String message) {
        assertThatThrownBy(() -> indexed(setting, String.class)).hasMessageContaining(message);
    }

    @Test
    void anAppWithItsOwnModelOrWithoutTandemNeedsNoModelJar() throws IOException {
        assertThat(indexed("threads=2", Timetable.class)).isEmpty();
        assertThat(indexed("enabled=false", String.class)).isEmpty();
    }

    @Test
    void anOwnSolutionMustBeARoutingSolutionUnlessTandemIsOff() throws IOException {
        SolverConfig timetabling = new SolverConfig().withSolutionClass(Timetable.class);
        assertThatThrownBy(() -> recipe(timetabling))
                .hasMessageContainingAll("Timetable) must implement", "quarkus.tandem.night.enabled=false");
        assertThat(recipe(timetabling, "night.enabled=false")).isEmpty();
    }

    @Test
    void mixedVariablesNeedPhasesOfTheApp() {
        SolverConfig mixed =
                new SolverConfig().withSolutionClass(RoutingSolution.class).withEntityClasses(Truck.class);
        assertThatThrownBy(() -> recipe(mixed)).hasMessageContaining("@PlanningVariable in Truck");
    }

    @Test
    void aClusterNeedsItsModule() {
        Choices choices = new Choices(Properties.of("cluster=127.0.0.1:7401"), "night");
        ClassLoader all = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());
        try {
            assertThatThrownBy(choices::evolution)
                    .hasMessageContaining("Maybe add the dependency io.github.tandemsolver:tandem-cluster");
        } finally {
            Thread.currentThread().setContextClassLoader(all);
        }
    }

    /** Timefold looks for a setter only when it builds a solver, long after the app was built. */
    @Test
    void everyPropertyOfTheSearchAlsoWorksWithMeters() {
        assertThat(SolverProperties.class.getDeclaredMethods())
                .extracting(Method::getName)
                .filteredOn(name -> !Set.of("enabled", "model").contains(name))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(MeteredEvolutionMoves.class)
                        .hasPublicMethods("set" + Character.toUpperCase(name.charAt(0)) + name.substring(1)));
    }

    @Test
    void aMisspeltSolverIsNamed() {
        assertThatThrownBy(() -> Choices.checkNames(Properties.of("nigth.threads=2"), Set.of("night")))
                .hasMessageContainingAll("(nigth)", "[night]");
    }

    private static Optional<PhaseRecipe> recipe(SolverConfig solver, String... settings) throws IOException {
        return new SolverWiring(new Choices(Properties.of(settings), "night"), solver, Index.of(Truck.class))
                .recipe(false);
    }

    private static Set<String> indexed(String setting, Class<?> appClass) throws IOException {
        return new ModelIndex(Index.of(appClass), List.of()).classesFor(Choices.of(Properties.of(setting)));
    }
}
