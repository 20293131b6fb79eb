package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule or a price, as the search and the evaluator see it. Stateless. */
public abstract class SideConstraint {
    /** The name of its Timefold constraint. */
    public final String constraint;

    /** Whether the search's hot path knows it by itself. */
    boolean isInline;

    /** Whether it depends on the length of the duty, so that the departure must be chosen with care. */
    boolean mindsDuty;

    /** Whether the search's summary of a route with reloads knows it. */
    boolean isKnownWithReloads;

    SideConstraint(String constraint) {
        this.constraint = constraint;
    }

    /** The search asks it only if it applies to the vehicle, or to any request of the problem. */
    public boolean appliesTo(Vehicle vehicle) {
        return false;
    }

    public boolean appliesTo(Request request) {
        return false;
    }

    /** A new summary for one route of the vehicle. Without one, the evaluator walks the route for each insertion. */
    public @Nullable RouteSummary summary(Vehicle vehicle) {
        return null;
    }

    /** Whether the search must put each insertion before the evaluator, given all that is in use. */
    boolean needsEvaluator(Vehicle vehicle, List<SideConstraint> inUse) {
        return !isInline && summary(vehicle) == null;
    }
}
