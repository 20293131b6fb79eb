package io.github.tandemsolver.quarkus.deployment.internal;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.SolverManager;
import io.github.tandemsolver.chained.api.RoutePlan;
import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.model.api.RoutedVisit;
import io.github.tandemsolver.model.api.RoutingConstraints;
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

/** An app with three solvers, its own constraints on Tandem's model, and Micrometer. */
class NamedSolversTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withApplicationRoot(
                    jar -> jar.addClasses(Samples.class, Tolls.class).addAsResource(new StringAsset("""
                            <solver xmlns="https://timefold.ai/xsd/solver">
                              <termination><millisecondsSpentLimit>1000</millisecondsSpentLimit></termination>
                              <localSearch>
                                <termination><stepCountLimit>1</stepCountLimit></termination>
                                <moveIteratorFactory><moveIteratorFactoryClass>\
                            io.github.tandemsolver.chained.api.PairMoves</moveIteratorFactoryClass></moveIteratorFactory>
                              </localSearch>
                            </solver>"""), "own.xml"))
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

    public static final class Tolls implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return RoutingConstraints.all(
                    factory,
                    factory.forEach(RoutedVisit.class)
                            .filter(visit -> visit.getPosition() != null)
                            .penalize(RoutingConstraints.ONE_COST)
                            .asConstraint("Toll"));
        }
    }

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
        assertThat(solved.getScore()).hasToString("[0]hard/[0/-1/-1/-84]soft");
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
        assertThat(solve(ownPhases).getScore()).hasToString("[0]hard/[0/-1/-1/-84]soft");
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

    private static RoutePlan solve(SolverManager<RoutePlan, String> solvers) throws Exception {
        return solvers.solve("line", RoutePlan.of(Samples.line())).getFinalBestSolution();
    }
}
