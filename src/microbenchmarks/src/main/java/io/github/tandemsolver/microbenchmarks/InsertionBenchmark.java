package io.github.tandemsolver.microbenchmarks;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.insertion.Construction;
import io.github.tandemsolver.engine.internal.insertion.Inserter;
import io.github.tandemsolver.engine.internal.insertion.RouteScanner;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.formats.api.Instance;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What it costs to find a request's place in a constructed plan. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class InsertionBenchmark {
    @Param({"data/pairs-50.txt", "data/pairs-200.txt"})
    public String file;

    private final RandomGenerator random = new SplittableRandom(0);
    private Draft draft;
    private RouteScanner scanner;
    private Inserter inserter;

    @Setup
    public void construct() {
        Solution start =
                Construction.complete(Plan.empty(Instance.read(Path.of(file)).problem()), random);
        draft = new Draft(start.problem(), new Effort());
        draft.load(start);
        scanner = new RouteScanner(draft, random);
        inserter = new Inserter(draft, random);
    }

    /** The cheapest valid pair of gaps in one route. */
    @Benchmark
    public boolean scanOneRoute() {
        return scanner.scan(
                draft.route(draft.used().pick(random)),
                random.nextInt(draft.problem.requestCount),
                RouteScanner.UNLIMITED);
    }

    /** Removal, the cheapest place in the whole plan, insertion and rollback. No commit, so the bounds stay known. */
    @Benchmark
    public boolean reinsert() {
        int request = random.nextInt(draft.problem.requestCount);
        draft.remove(request);
        boolean inserted = inserter.insert(request, Inserter.WHOLE_FLEET);
        draft.rollback();
        return inserted;
    }
}
