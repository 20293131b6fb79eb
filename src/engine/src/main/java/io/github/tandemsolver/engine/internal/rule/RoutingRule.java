package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.progress.Tolerances;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;
import java.util.Map;
import java.util.function.ToLongFunction;

/** All that Tandem knows of one rule. The evaluator, the search, the score and the messages ask it. Stateless. */
public abstract class RoutingRule extends SideConstraint {
    /** Rules are asked in this order, the plainest causes first. */
    public enum Stage {
        /** The search keeps these by how it edits routes. */
        PAIRING,
        QUALIFICATION,
        LOAD,
        LIMITS,
        OWN,
        /** The times are chosen to keep these. */
        LOADING,
        /** These hold exactly if {@link TimedRoute#hasValidTimes()}, because the times are chosen to keep them. */
        TIMES,
        /** These are asked once the departure is chosen. */
        DUTY
    }

    /** Why a request can never be served: as a whole clause, and as what rules one vehicle out. */
    public record Reason(String clause, String noun) {}

    public final Rule id;
    public final Stage stage;

    /** Its name among the violations of a JSON plan. */
    public final String cause;

    /** What to say of a request that the rule {@linkplain #rulesOut rules out}. */
    Reason reason;

    RoutingRule(Rule id, Stage stage, String constraint, String cause) {
        super(constraint);
        reason = new Reason("every vehicle that may serve it would break its " + cause, "its " + cause);
        this.id = id;
        this.stage = stage;

        this.cause = cause;
    }

    /** Whether {@link #needsReloadBetween} is ever true. */
    public boolean separatesTrips() {
        return false;
    }

    /** Whether the two tasks may share a route only with a reload between them. */
    public boolean needsReloadBetween(Stop earlier, Stop later) {
        return false;
    }

    /** Whether no reload may lie between two tasks that follow each other. */
    public boolean forbidsReloadBetween(Stop task, Stop next) {
        return false;
    }

    /** By how much the rule is broken at a stop, at the start (position -1), or at the end (the number of stops). */
    public final long excess(TimedRoute route, int position) {
        return position < 0
                ? excessAtStart(route)
                : position < route.itinerary.size ? excessAt(route, position) : excessAtEnd(route);
    }

    public boolean holds(TimedRoute route) {
        for (int position = -1; position <= route.itinerary.size; position++) {
            if (excess(route, position) > 0) {
                return false;
            }
        }
        return true;
    }

    /** As {@link #holds}, on a route with tolerances. */
    public final boolean holdsWithin(TimedRoute route, Tolerances tolerances) {
        for (int position = -1; position <= route.itinerary.size; position++) {
            long excess = excess(route, position);
            if (excess > 0
                    && excess
                            > tolerances.of(
                                    id,
                                    position < 0 || position == route.itinerary.size
                                            ? null
                                            : route.itinerary.stops[position])) {
                return false;
            }
        }
        return true;
    }

    long excessAtStart(TimedRoute route) {
        return 0;
    }

    long excessAt(TimedRoute route, int stop) {
        return 0;
    }

    /** Also for what concerns the route as a whole. */
    long excessAtEnd(TimedRoute route) {
        return 0;
    }

    /** Whether the rule is sure to keep the request off every route of the vehicle. */
    public boolean rulesOut(BestCase alone) {
        return stage == Stage.TIMES && !holds(alone.timed());
    }

    public final Reason reason() {
        return reason;
    }

    /** What the vehicle does wrong, to follow "Vehicle 7". */
    public abstract String describe(Violation violation, Wording words);

    /** For each of its constraints, by name, what a violation adds to the hard score. */
    public Map<String, ToLongFunction<Violation>> penalties() {
        return Map.of(constraint, Violation::excess);
    }
}
