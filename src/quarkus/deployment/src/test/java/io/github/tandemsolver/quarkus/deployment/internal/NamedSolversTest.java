package io.github.tandemsolver.quarkus.deployment.internal;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverManager;
import io.github.tandemsolver.chained.api.ChainedConstraints;
import io.github.tandemsolver.chained.api.RoutePlan;
import io.github.tandemsolver.chained.api.Standstill;
import io.github.tandemsolver.chained.api.Visit;
import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.list.api.ListConstraints;
import io.github.tandemsolver.list.api.ListRoutePlan;
import io.github.tandemsolver.list.api.ListVisit;
import io.github.tandemsolver.list.api.VehicleRoute;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.test.QuarkusUnitTest;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An app with four solvers, both models, and Micrometer. */
class NamedSolversTest {
    private static final String BEST = "[0]hard/[0/-1/-1/-80]soft";

    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withApplicationRoot(jar -> jar.addClass(Samples.class)
                    .addAsResource(chainedXml(""), "chained.xml")
                    .addAsResource(chainedXml("""
                            <termination><millisecondsSpentLimit>1000</millisecondsSpentLimit></termination>
                            <localSearch>
                              <termination><stepCountLimit>1</stepCountLimit></termination>
                              <moveIteratorFactory><moveIteratorFactoryClass>\
                            io.github.tandemsolver.chained.api.PairMoves</moveIteratorFactoryClass></moveIteratorFactory>
                            </localSearch>"""), "own.xml")
                    .addAsResource(
                            xml(ListRoutePlan.class, VehicleRoute.class, ListVisit.class, ListConstraints.class, ""),
                            "list.xml"))
            .withConfigurationResource("named-solvers.properties");

    private final MeterRegistry meters = new SimpleMeterRegistry();

    @Inject
    @Named("front")
    SolverManager<RoutePlan, String> front;

    @Inject
    @Named("own")
    SolverManager<RoutePlan, String> ownPhases;

    @Inject
    @Named("plain")
    SolverManager<RoutePlan, String> plain;

    @Inject
    @Named("listed")
    SolverManager<ListRoutePlan, String> listed;

    @BeforeEach
    void listen() {
        Metrics.addRegistry(meters);
    }

    @AfterEach
    void stopListening() {
        Metrics.removeRegistry(meters);
    }

    @Test
    void aSolverHasItsOwnPropertiesAndMeters() throws Exception {
        RoutePlan solved = solve(front);
        assertThat(solved.getScore()).hasToString(BEST);
        assertThat(solved.paretoFront().criteria()).containsExactly(Criterion.DISTANCE, Criterion.WAITING);
        String[] tags = {"solver", "front", "algorithm", "nsga2"};
        assertThat(meters.get("tandem.evolution.duration").tags(tags).timer().count())
                .isOne();
        assertThat(meters.get("tandem.evolution.step").tags(tags).timer().count())
                .isPositive();
        assertThat(meters.get("tandem.plan.vehicles").tags(tags).summary().totalAmount())
                .isOne();
        assertThat(meters.get("tandem.plan.unserved").tags(tags).summary().totalAmount())
                .isOne();
    }

    @Test
    void evolutionJoinsTheAppsPhases() throws Exception {
        assertThat(solve(ownPhases).getScore()).hasToString(BEST);
        assertThat(meters.get("tandem.evolution.duration")
                        .tags("solver", "own", "algorithm", "gga")
                        .timer()
                        .count())
                .isOne();
    }

    @Test
    void aDisabledSolverIsTimefoldsAlone() throws Exception {
        assertThat(solve(plain).getScore()).isNotNull();
        assertThat(meters.find("tandem.evolution.duration")
                        .tags("solver", "plain")
                        .timer())
                .isNull();
    }

    @Test
    void aSolverHasItsOwnModel() throws Exception {
        assertThat(listed.solve("line", ListRoutePlan.of(Samples.line()))
                        .getFinalBestSolution()
                        .getScore())
                .hasToString(BEST);
    }

    private static StringAsset chainedXml(String rest) {
        return xml(RoutePlan.class, Standstill.class, Visit.class, ChainedConstraints.class, rest);
    }

    private static StringAsset xml(
            Class<?> solution, Class<?> route, Class<?> visit, Class<?> constraints, String rest) {
        return new StringAsset(
                """
                <solver xmlns="https://timefold.ai/xsd/solver">
                  <solutionClass>%s</solutionClass>
                  <entityClass>%s</entityClass>
                  <entityClass>%s</entityClass>
                  <domainAccessType>REFLECTION</domainAccessType>
                  <scoreDirectorFactory><constraintProviderClass>%s</constraintProviderClass></scoreDirectorFactory>
                  %s
                </solver>""".formatted(solution.getName(), route.getName(), visit.getName(), constraints.getName(), rest));
    }

    private static RoutePlan solve(SolverManager<RoutePlan, String> solvers) throws Exception {
        return solvers.solve("line", RoutePlan.of(Samples.line())).getFinalBestSolution();
    }
}
