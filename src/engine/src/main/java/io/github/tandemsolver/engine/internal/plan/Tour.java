package io.github.tandemsolver.engine.internal.plan;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import org.jspecify.annotations.Nullable;

/** An immutable, non-empty route of the search. Solutions share a tour until one of them changes it. */
public final class Tour {
    public final int vehicle;
    /** Under the objective. */
    public final long cost;

    public final boolean valid;
    public final int[] stops;
    /** Threads may race to set this; they would set equal immutable values. */
    private @Nullable Details details;

    Tour(int vehicle, int[] stops, long cost, boolean valid) {
        this.vehicle = vehicle;
        this.stops = stops;
        this.cost = cost;
        this.valid = valid;
    }

    public int size() {
        return stops.length;
    }

    public int stop(int position) {
        return stops[position];
    }

    /** A copy of the stops. */
    public int[] stops() {
        return stops.clone();
    }

    /** The requests, in the order of their first stops. */
    public int[] requests() {
        IntList requests = new IntList();
        for (int stop : stops) {
            if (!StopTable.isDelivery(stop)) {
                requests.add(StopTable.requestOf(stop));
            }
        }
        return requests.toArray();
    }

    /** Worked out on the first call. */
    public Details details(ExactCheck exact) {
        Details known = details;
        if (known == null) {
            known = exact.detailsOf(this);
            details = known;
        }
        return known;
    }

    /** What the criteria of a front need to know. */
    public record Details(long distance, long demand, long waiting, long duration, long lateness) {}
}
