package io.github.tandemsolver.engine.internal.search;

import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.internal.plan.Solution;
import java.util.List;

/** Searches in {@link Lockstep} that pass on their best solution after each slice, and form a {@link Crew} if they can. */
public final class Islands implements Search {
    private final Lockstep<StepwiseSearch> lockstep;
    private final List<StepwiseSearch> islands;
    private final Crew crew;
    private final StepwiseSearch home;
    private final List<StepwiseSearch> others;
    private final ParetoFront[] merged;

    /** The first island runs on the caller's thread. */
    public Islands(List<StepwiseSearch> islands) {
        lockstep = new Lockstep<>(islands, (island, effort, isCancelled) -> island.advance(effort, isCancelled));
        home = lockstep.home;
        others = lockstep.others;
        merged = new ParetoFront[others.size()];
        this.islands = List.copyOf(islands);
        crew = new Crew(home.best().problem(), home.context.random());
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
        crew.meet(
                islands.stream()
                        .flatMap(island -> island.divisibleWork().stream())
                        .toList(),
                home::report);
        others.forEach(island -> island.report(home.best()));
    }
}
