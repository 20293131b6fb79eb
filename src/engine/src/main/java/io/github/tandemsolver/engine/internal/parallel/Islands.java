package io.github.tandemsolver.engine.internal.parallel;

import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Lockstep;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.engine.internal.search.MemeticSearch;
import io.github.tandemsolver.engine.internal.search.StepwiseSearch;
import java.util.List;

/** Searches in {@link Lockstep} that pass on their best solution after each slice. The default ones also share long runs. */
public final class Islands implements Search<Solution> {
    private final Lockstep<StepwiseSearch> lockstep;
    private final Runnable shareWork;
    private final StepwiseSearch home;
    private final List<StepwiseSearch> others;
    private final ParetoFront[] merged;

    /** The first island runs on the caller's thread. */
    public Islands(List<StepwiseSearch> islands) {
        lockstep = new Lockstep<>(islands, (island, effort, isCancelled) -> island.advance(effort, isCancelled));
        home = lockstep.home;
        others = lockstep.others;
        merged = new ParetoFront[others.size()];
        List<MemeticSearch> annealing = islands.stream()
                .filter(MemeticSearch.class::isInstance)
                .map(MemeticSearch.class::cast)
                .toList();
        shareWork = annealing.isEmpty() ? () -> {} : decompose(annealing);
    }

    private Runnable decompose(List<MemeticSearch> islands) {
        RouteDecomposition decomposition = new RouteDecomposition(home.best().problem(), home.context.random());
        return () -> decomposition.meet(
                islands.stream()
                        .flatMap(island -> island.divisibleWork().stream())
                        .toList(),
                home::report);
    }

    @Override
    public void advance(long effort) {
        lockstep.advance(effort, this::migrate);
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
        shareWork.run();
        others.forEach(island -> island.report(home.best()));
    }
}
