package io.github.tandemsolver.engine.internal.rule;

/** What a rule keeps of one route, so that it can price an insertion in constant time. For one thread. */
public interface RouteSummary {
    long FORBIDDEN = Long.MAX_VALUE / 4;

    /** Reads a route that has changed. Returns what the rule adds to its cost, or {@link #FORBIDDEN}. */
    long rebuild(RouteView route);

    /** What the rule adds to the cost of an insertion into the route read last, or {@link #FORBIDDEN}. */
    long price(RouteView route, Insertion insertion);

    /** The duty of the route read last, if this summary knows it. */
    default long duty() {
        return 0;
    }
}
