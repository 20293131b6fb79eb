package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Relation;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** Keeps the stops of a group that share a route in the order of their ranks. */
abstract class SequenceRule extends RoutingRule {
    SequenceRule(Rule id, String constraint, String cause) {
        super(id, Stage.LOAD, constraint, cause);
    }

    /** Whether nothing may lie between the two. */
    abstract boolean areJoined(Stop stop, Stop next);

    @Override
    public final boolean appliesTo(Request request) {
        return isBound(request.first()) || isBound(request.last());
    }

    @Override
    public final RouteSummary summary(Vehicle vehicle) {
        return new Members();
    }

    @Override
    public final boolean forbidsReloadBetween(Stop task, Stop next) {
        return areJoined(task, next);
    }

    @Override
    final long excessAt(TimedRoute route, int stop) {
        Stop[] stops = route.itinerary.stops;
        for (int earlier = 0; earlier < stop && isBound(stops[stop]); earlier++) {
            if (!allows(stops[earlier], stops[stop], earlier + 1 == stop)) {
                return 1;
            }
        }
        return 0;
    }

    /** Whether the two are in one group, with ranks that differ so. */
    final boolean hasRanks(Stop one, Stop other, IntPredicate rise) {
        List<Relation> mine = one.relations();
        List<Relation> theirs = other.relations();
        for (int i = 0; i < mine.size(); i++) {
            for (int j = 0; j < theirs.size() && mine.get(i).rule() == id; j++) {
                if (mine.get(i).isWith(theirs.get(j))
                        && rise.test(theirs.get(j).rank() - mine.get(i).rank())) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean allows(Stop earlier, Stop later, boolean areNeighbours) {
        return !hasRanks(earlier, later, rise -> rise < 0) && (areNeighbours || !areJoined(earlier, later));
    }

    private boolean isBound(Stop stop) {
        List<Relation> relations = stop.relations();
        for (int i = 0; i < relations.size(); i++) {
            if (relations.get(i).rule() == id) {
                return true;
            }
        }
        return false;
    }

    /** Few stops of a route are in a sequence, so only those are looked at. */
    private final class Members implements RouteSummary {
        private final IntList positions = new IntList();
        private final BitSet joinedGaps = new BitSet();

        @Override
        public long rebuild(RouteView route) {
            positions.clear();
            joinedGaps.clear();
            for (int position = 1; position <= route.size(); position++) {
                Stop stop = route.taskAt(position);
                if (isBound(stop)) {
                    for (int i = 0; i < positions.size(); i++) {
                        if (!allows(route.taskAt(positions.get(i)), stop, positions.get(i) + 1 == position)) {
                            return FORBIDDEN;
                        }
                    }
                    positions.add(position);
                    joinedGaps.set(position - 1, position > 1 && areJoined(route.taskAt(position - 1), stop));
                }
            }
            return 0;
        }

        @Override
        public long price(RouteView route, Insertion insertion) {
            int first = insertion.firstGap;
            int last = insertion.lastGap;
            boolean together = insertion.isPair && first == last;
            boolean fits = !joinedGaps.get(first)
                    && !joinedGaps.get(last)
                    && fits(route, insertion.first.stop(), first, true, !together)
                    && (!insertion.isPair
                            || (fits(route, insertion.last.stop(), last, !together, true)
                                    && allows(insertion.first.stop(), insertion.last.stop(), together)));
            return fits ? 0 : FORBIDDEN;
        }

        private boolean fits(RouteView route, Stop stop, int gap, boolean touchesBefore, boolean touchesAfter) {
            for (int i = 0; i < positions.size() && isBound(stop); i++) {
                int position = positions.get(i);
                if (position <= gap
                        ? !allows(route.taskAt(position), stop, touchesBefore && position == gap)
                        : !allows(stop, route.taskAt(position), touchesAfter && position == gap + 1)) {
                    return false;
                }
            }
            return true;
        }
    }
}
