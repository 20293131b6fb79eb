package io.github.tandemsolver.engine.api;

import io.github.tandemsolver.engine.internal.config.Names;
import java.util.List;
import java.util.Locale;

/** What a Pareto front can trade off. All are minimised, except {@link #DEMAND}. Later releases may add criteria. */
public enum Criterion {
    VEHICLES,
    DISTANCE,
    /**
     * What the served requests carry, in the first dimension; their number if the problem has no amounts. Only with this
     * criterion does a front hold plans that serve less than they could.
     */
    DEMAND,
    /** The time that vehicles wait although they leave as late as they can. */
    WAITING,
    /** The distance of the longest route. */
    LONGEST_ROUTE,
    /** The sum of the routes' times from departure to end. */
    DURATION,
    /** The sum of the times by which work starts after a stop's due time. */
    LATENESS,
    /** The time from departure to end of the route that takes longest. */
    LONGEST_DUTY;

    /** The name in properties, flags and files, such as {@code longest-route}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isMaximised() {
        return this == DEMAND;
    }

    /** Throws an {@link IllegalArgumentException} that lists the right labels if there is no such criterion. */
    public static Criterion ofLabel(String label) {
        return Names.find("objective", label, List.of(values()), Criterion::label);
    }
}
