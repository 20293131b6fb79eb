package io.github.tandemsolver.electric.internal.search;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.engine.internal.run.Search;

/** A search on one thread. Its plans are valid, but may leave requests unserved. */
public interface ElectricSearch extends Search<ElectricPlan> {

    /** Offers a valid plan that another island found. */
    void offer(ElectricPlan plan);
}
