package io.github.tandemsolver.engine.internal.parallel;

import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.internal.fleet.FleetMinimiser;
import io.github.tandemsolver.engine.internal.fleet.SharedAttempt;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Lockstep;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.engine.internal.search.MemeticSearch;
import io.github.tandemsolver.engine.internal.search.StepwiseSearch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches in {@link Lockstep} that pass on their best solution whenever they meet. The default ones also share their
 * attempts at saving a vehicle, and their long runs.
 */
public final class Islands implements Search<Solution> {
    private final Lockstep<StepwiseSearch> lockstep;
    private final StepwiseSearch home;
    private final List<StepwiseSearch> others;
    private final List<MemeticSearch> defaultSearches;
    private final @Nullable RouteDecomposition decomposition;
    private final ParetoFront[] merged;
    private boolean sharesAttempt;

    /** The first island runs on the caller's thread. */
    public Islands(List<StepwiseSearch> islands) {
        lockstep = new Lockstep<>(islands, (island, effort, isCancelled) -> island.advance(effort, isCancelled));
        home = lockstep.home;
        others = lockstep.others;
        merged = new ParetoFront[others.size()];
        defaultSearches = islands.stream()
                .filter(MemeticSearch.class::isInstance)
                .map(MemeticSearch.class::cast)
                .toList();
        decomposition = defaultSearches.isEmpty()
                ? null
                : new RouteDecomposition(home.best().problem(), home.context.random());
    }

    @Override
    public void advance(long effort) {
        // A large problem has long slices, but threads that share an attempt gain only if they meet often.
        long meetings = sharesAttempt ? Math.max(1, effort / SLICE) : 1;
        boolean hadEnd = home.context.budget().hasEnd();
        for (long i = 0; i < meetings; i++) {
            lockstep.advance(effort / meetings, this::migrate);
            if (home.context.generations().isInterrupted()
                    || hadEnd != home.context.budget().hasEnd()) {
                return;
            }
        }
    }

    @Override
    public Solution best() {
        return home.best();
    }

    @Override
    public ParetoFront front() {
        return home.front();
    }

    @Override
    public void close() {
        lockstep.close();
    }

    private void migrate() {
        for (int i = 0; i < others.size(); i++) {
            StepwiseSearch island = others.get(i);
            home.report(island.best());
            if (!island.front().equals(merged[i])) {
                merged[i] = island.front();
                island.context.archive().entries().forEach(entry -> home.report(entry.solution));
            }
        }
        shareWork();
        others.forEach(island -> island.report(home.best()));
    }

    private void shareWork() {
        List<FleetMinimiser> minimisers = defaultSearches.stream()
                .flatMap(island -> island.activeFleetSearch().stream())
                .toList();
        sharesAttempt = minimisers.size() > 1;
        SharedAttempt.meet(minimisers);
        if (decomposition != null) {
            decomposition.meet(
                    defaultSearches.stream()
                            .flatMap(island -> island.divisibleWork().stream())
                            .toList(),
                    home::report);
        }
    }
}
