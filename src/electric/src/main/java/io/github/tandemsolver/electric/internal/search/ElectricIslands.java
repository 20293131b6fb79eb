package io.github.tandemsolver.electric.internal.search;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.engine.internal.run.Lockstep;
import io.github.tandemsolver.engine.internal.run.Search;
import java.util.List;

/** One search for each thread. After each slice they pass on their best plan. */
public final class ElectricIslands implements Search<ElectricPlan> {
    private final Lockstep<ElectricSearch> islands;

    public ElectricIslands(List<ElectricSearch> searches) {
        islands = new Lockstep<>(searches, (island, effort, isCancelled) -> island.advance(effort));
    }

    @Override
    public void advance(long effort) {
        islands.advance(effort, () -> {
            islands.others.forEach(island -> islands.home.offer(island.best()));
            islands.others.forEach(island -> island.offer(best()));
        });
    }

    @Override
    public ElectricPlan best() {
        return islands.home.best();
    }

    @Override
    public void close() {
        islands.close();
    }
}
