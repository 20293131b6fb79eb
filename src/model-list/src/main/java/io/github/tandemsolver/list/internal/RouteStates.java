package io.github.tandemsolver.list.internal;

import io.github.tandemsolver.model.internal.VisitState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of each visit of a whole route. Immutable; the route's visits and their clones share one. */
public final class RouteStates {
    private final RoutePrefix route;
    private final List<VisitState> states;

    public RouteStates(RoutePrefix route) {
        this.route = route;
        states = VisitState.along(route.vehicle(), route.stops());
    }

    public VisitState at(int position) {
        return states.get(position);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RouteStates timetable && route.equals(timetable.route);
    }

    @Override
    public int hashCode() {
        return route.hashCode();
    }

    @Override
    public String toString() {
        return route.toString();
    }
}
