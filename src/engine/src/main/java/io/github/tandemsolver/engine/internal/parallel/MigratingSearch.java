package io.github.tandemsolver.engine.internal.parallel;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.engine.internal.search.StepwiseSearch;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A search that trades plans with other processes. Any thread may call {@link #latest} and {@link #receive}. */
public final class MigratingSearch implements Search<Solution> {
    private final Search<Solution> search;
    private final StepwiseSearch home;
    private final List<Route> pinnedRoutes;
    private final AtomicReference<Solution> latest;
    private volatile long lastAdvance = System.nanoTime();
    private Runnable onClose = () -> {};

    /** The home island is the search itself, or the one of its islands that runs on the caller's thread. */
    public MigratingSearch(Search<Solution> search, StepwiseSearch home) {
        this.search = search;
        this.home = home;
        latest = new AtomicReference<>(search.best());
        pinnedRoutes = search.best().toPlan().routes().stream()
                .filter(route -> route.pinned() > 0)
                .toList();
    }

    public void onClose(Runnable action) {
        onClose = action;
    }

    /** The best that was found or received. */
    public Solution latest() {
        return requireNonNull(latest.get());
    }

    public Duration idleTime() {
        return Duration.ofNanos(System.nanoTime() - lastAdvance);
    }

    /** Evaluates a plan from its stop sequences. Drops it, and returns null, if it moves a pin or needs repair. */
    public @Nullable Solution receive(Plan plan) {
        Map<Vehicle, List<Stop>> given = sequences(plan);
        for (Route pins : pinnedRoutes) {
            List<Stop> stops = given.getOrDefault(pins.vehicle(), List.of());
            if (stops.size() < pins.pinned()
                    || !stops.subList(0, pins.pinned()).equals(pins.stops().subList(0, pins.pinned()))) {
                return null;
            }
        }
        Solution solution = Repairs.salvage(new Draft(latest().problem(), new Effort()), plan);
        if (!sequences(solution.toPlan()).equals(given)) {
            return null;
        }
        keep(solution);
        return solution;
    }

    @Override
    public void advance(long effort) {
        search.advance(effort);
        keep(search.best());
        Solution best = latest();
        if (best.isBetterThan(search.best())) {
            home.report(best);
        }
        lastAdvance = System.nanoTime();
    }

    @Override
    public Solution best() {
        return search.best();
    }

    @Override
    public ParetoFront front() {
        return search.front();
    }

    @Override
    public void close() {
        onClose.run();
        search.close();
    }

    private void keep(Solution solution) {
        latest.updateAndGet(known -> solution.isBetterThan(known) ? solution : known);
    }

    private static Map<Vehicle, List<Stop>> sequences(Plan plan) {
        return plan.routes().stream().collect(Collectors.toMap(Route::vehicle, Route::stops));
    }
}
