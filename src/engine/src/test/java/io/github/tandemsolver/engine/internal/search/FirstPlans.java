package io.github.tandemsolver.engine.internal.search;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.Settings;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.plan.Solution;

final class FirstPlans {
    private FirstPlans() {}

    static Solution of(Plan pins, long seed) {
        return after(0, pins, seed);
    }

    static Solution after(int slices, Plan pins, long seed) {
        try (Search search = new SearchSettings(Settings.NONE).start(pins, seed)) {
            for (int slice = 0; slice < slices; slice++) {
                search.advance(Search.SLICE);
            }
            return search.best();
        }
    }
}
