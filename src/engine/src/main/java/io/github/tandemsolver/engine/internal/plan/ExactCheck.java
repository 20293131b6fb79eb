package io.github.tandemsolver.engine.internal.plan;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.evaluation.RouteEvaluator;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.schedule.Itinerary;
import io.github.tandemsolver.engine.internal.schedule.OwnRules;
import io.github.tandemsolver.engine.internal.schedule.Timetable;

/** Puts routes of the search before the {@link RouteEvaluator}, which knows every rule. */
public final class ExactCheck {
    /** What evaluating one stop costs, in the units of {@link Effort}. */
    private static final int EFFORT_PER_STOP = 8;

    private final IndexedProblem problem;
    private final Effort effort;
    private final RouteEvaluator evaluator = new RouteEvaluator();
    private final Itinerary itinerary = evaluator.route.itinerary;
    private final OwnRules ownRules = new OwnRules();
    private Stop[] buffer = new Stop[0];
    private int buffered;

    public ExactCheck(IndexedProblem problem, Effort effort) {
        this.problem = problem;
        this.effort = effort;
    }

    /** The evaluator, loaded with {@code stops[from]} and the {@code count - 1} stops after it. */
    public RouteEvaluator evaluate(VehicleKind kind, int[] stops, int from, int count) {
        reserve(count);
        for (int i = 0; i < count; i++) {
            buffer[i] = problem.stops.stop(stops[from + i]);
        }
        return load(kind, count);
    }

    /** The cost under the objective of the route evaluated last. */
    public long cost() {
        return itinerary.extraCost()
                + (problem.source.objective() == Objective.COST ? itinerary.totalCost : itinerary.totalDistance);
    }

    Tour.Details detailsOf(Tour tour) {
        evaluate(problem.kindOf(tour.vehicle), tour.stops, 0, tour.size());
        long demand = 0;
        for (int request : tour.requests()) {
            demand += problem.demandOf(request);
        }
        evaluator.route.finishTimes();
        Timetable times = evaluator.route.timetable;
        return new Tour.Details(itinerary.totalDistance, demand, times.waited(), times.duty());
    }

    /** Replaces what the route's summaries say of its validity and cost. */
    public void judge(DraftRoute route) {
        evaluate(route.kind, route.stop, 1, route.size);
        route.valid = route.valid && (route.kind.needsEvaluator ? evaluator.isValid() : itinerary.keepsOwnRule());
        route.extraCost = itinerary.extraCost();
        route.cost = cost() + route.summarisedCost;
    }

    /** Whether the route is valid with the request's stops in the given gaps. */
    public boolean allows(DraftRoute route, int request, int firstGap, int lastGap) {
        bufferWith(route, request, firstGap, lastGap);
        return load(route.kind, buffered).isValid();
    }

    /** As {@link #allows}, for gaps that the summaries allow. It asks only about the rules that those don't know. */
    public boolean confirms(DraftRoute route, int request, int firstGap, int lastGap) {
        if (route.kind.needsEvaluator) {
            return allows(route, request, firstGap, lastGap);
        }
        bufferWith(route, request, firstGap, lastGap);
        effort.add(2 * buffered);
        return ownRules.allow(route.kind.vehicle, buffer, buffered);
    }

    /** By how much the insertion confirmed last raises the vehicle's own cost. */
    public long addedExtraCost(DraftRoute route) {
        return ownRules.cost(route.kind.vehicle, buffer, buffered) - route.extraCost;
    }

    private void bufferWith(DraftRoute route, int request, int firstGap, int lastGap) {
        reserve(route.size + 2);
        StopTable table = problem.stops;
        int count = 0;
        for (int gap = 0; gap <= route.size; gap++) {
            if (gap > 0) {
                buffer[count++] = table.stop(route.stop[gap]);
            }
            if (gap == firstGap) {
                buffer[count++] = table.stop(StopTable.first(request));
            }
            if (gap == lastGap && table.isPair(request)) {
                buffer[count++] = table.stop(table.last(request));
            }
        }
        buffered = count;
    }

    private RouteEvaluator load(VehicleKind kind, int count) {
        effort.add(EFFORT_PER_STOP * (count + 2));
        evaluator.load(kind.vehicle, kind.rules, buffer, count);
        return evaluator;
    }

    private void reserve(int count) {
        if (buffer.length < count) {
            buffer = new Stop[2 * count];
        }
    }
}
