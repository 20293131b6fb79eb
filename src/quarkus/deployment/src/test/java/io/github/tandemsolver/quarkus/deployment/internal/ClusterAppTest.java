package io.github.tandemsolver.quarkus.deployment.internal;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.SolverJob;
import ai.timefold.solver.core.api.solver.SolverManager;
import io.github.tandemsolver.chained.api.RoutePlan;
import io.github.tandemsolver.cluster.internal.Worker;
import io.github.tandemsolver.engine.testing.Ports;
import io.github.tandemsolver.model.api.RoutedVisit;
import io.github.tandemsolver.model.api.RoutingConstraints;
import io.quarkus.test.QuarkusUnitTest;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An app with a worker on loopback, its own constraints on Tandem's model, and Micrometer. */
class ClusterAppTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withApplicationRoot(jar -> jar.addClasses(Samples.class, Tolls.class))
            .overrideConfigKey("quarkus.tandem.cluster", "127.0.0.1:" + Ports.free());

    @Inject
    @Named("far")
    SolverManager<RoutePlan, String> solvers;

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

    @Test
    void theWorkerSearchesForAsLongAsTheJobRuns() throws Exception {
        String address = ConfigProvider.getConfig().getValue("quarkus.tandem.cluster", String.class);
        BlockingQueue<String> log = new LinkedBlockingQueue<>();
        Worker worker = Worker.start(address, null, 1, run -> run, log::add);
        try (worker) {
            assertThat(log.take()).startsWith("Listening");
            SolverJob<RoutePlan, String> job = solvers.solve("line", RoutePlan.of(Samples.line()));
            String began = log.poll(1, TimeUnit.MINUTES);
            job.terminateEarly();
            assertThat(job.getFinalBestSolution().getScore()).hasToString("[0]hard/[0/-1/-1/-84]soft");
            assertThat(began).isEqualTo("Searching 5 stops.");
            assertThat(log.poll(1, TimeUnit.MINUTES)).isEqualTo("The search has ended.");
        }
    }
}
