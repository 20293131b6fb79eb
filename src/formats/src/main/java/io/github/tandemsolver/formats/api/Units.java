package io.github.tandemsolver.formats.api;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.formats.internal.Scales;

/** Converts the engine's whole numbers back to the units of the instance's file. */
public final class Units {
    private final Scales scales;

    Units(Scales scales) {
        this.scales = scales;
    }

    /** A moment or a duration. */
    public double time(long time) {
        return (double) time / scales.time();
    }

    /** In a file that gives only travel times, those are the distances. */
    public double distance(long distance) {
        return (double) distance / scales.distance();
    }

    /** The cost of a leg, a route or a plan. */
    public double cost(long cost) {
        return (double) cost / scales.cost();
    }

    /** One dimension of a load or a capacity. */
    public double amount(long amount) {
        return (double) amount / scales.amount();
    }

    /** A value of a Pareto front. */
    public double of(Criterion criterion, long value) {
        return switch (criterion) {
            case VEHICLES -> (double) value;
            case DISTANCE, LONGEST_ROUTE -> distance(value);
            case DEMAND -> amount(value);
            case WAITING, DURATION, LATENESS, LONGEST_DUTY -> time(value);
        };
    }
}
