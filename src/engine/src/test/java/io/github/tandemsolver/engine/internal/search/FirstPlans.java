package io.github.tandemsolver.engine.internal.search;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Search;

public final class FirstPlans {
    private FirstPlans() {}

    public static Solution of(Plan pins, long seed) {
        return after(0, pins, seed);
    }

    public static Solution after(int slices, Plan pins, long seed) {
        try (Search<Solution> search = new SearchSettings(Settings.NONE).start(pins, seed)) {
            for (int slice = 0; slice < slices; slice++) {
                search.advance(Search.SLICE);
            }
            return search.best();
        }
    }
}
