package io.github.tandemsolver.microbenchmarks;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.tandemsolver.chained.api.ChainedModel;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.list.api.ListModel;
import io.github.tandemsolver.model.api.LiveChange;
import io.github.tandemsolver.model.api.ModelSolution;
import io.github.tandemsolver.model.api.PlanChange;
import io.github.tandemsolver.model.api.RoutingModel;
import io.github.tandemsolver.phase.api.Evolution;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** How long a running solver of 400 stops takes to publish a feasible plan that serves a new request. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = LiveChangeBenchmark.LATE_REQUESTS)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class LiveChangeBenchmark {
    static final int LATE_REQUESTS = 20;

    @Param({"chained", "list"})
    public String model;

    private final BlockingQueue<ModelSolution<?>> published = new LinkedBlockingQueue<>();
    private Iterator<Request> late;
    private Consumer<PlanChange> submit;
    private Runnable terminate;

    @Setup
    public void startWithoutTheLateRequests() throws InterruptedException {
        Problem day = Instance.read(Path.of("data/pairs-200.txt")).problem();
        List<Request> requests = day.requests();
        late = requests.subList(0, LATE_REQUESTS).iterator();
        Plan morning = Plan.empty(Problem.builder()
                .vehicles(day.vehicles())
                .requests(requests.subList(LATE_REQUESTS, requests.size()))
                .build());
        if (model.equals("list")) {
            start(ListModel.descriptor(), morning);
        } else {
            start(ChainedModel.descriptor(), morning);
        }
        published.take();
    }

    @Setup(Level.Iteration)
    public void letTheSearchRun() throws InterruptedException {
        Thread.sleep(300);
        published.clear();
    }

    @Benchmark
    public void addRequest() throws InterruptedException {
        Request request = late.next();
        submit.accept(PlanChange.addRequest(request));
        while (!serves(published.take(), request)) {}
    }

    @TearDown
    public void stop() {
        terminate.run();
    }

    private <S extends ModelSolution<S>> void start(RoutingModel<S> routing, Plan plan) {
        SolverConfig config = routing.solverConfig(Duration.ofMinutes(1), Evolution.defaults());
        Solver<S> solver = SolverFactory.<S>create(config).buildSolver();
        solver.addEventListener(event -> published.add(event.getNewBestSolution()));
        submit = change -> solver.addProblemChange(LiveChange.of(change));
        terminate = solver::terminateEarly;
        new Thread(() -> solver.solve(routing.solutionOf(plan))).start();
    }

    private static boolean serves(ModelSolution<?> solution, Request request) {
        return requireNonNull(solution.getScore()).isFeasible()
                && solution.getVisits().stream()
                        .anyMatch(visit -> visit.getStop().equals(request.last()) && visit.getVehicle() != null);
    }
}
