package io.github.tandemsolver.engine.internal.plan;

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

    /** The cost under the objective of the route that was found valid last. */
    public long cost() {
        return evaluator.cost(problem.source.objective());
    }

    /** Of the same route, if that has a price or a limit. */
    public long duty() {
        return evaluator.route.timetable.duty();
    }

    Tour.Details detailsOf(Tour tour) {
        evaluate(problem.kindOf(tour.vehicle), tour.stops, 0, tour.size());
        long demand = 0;
        for (int request : tour.requests()) {
            demand += problem.demandOf(request);
        }
        evaluator.finish();
        Timetable times = evaluator.route.timetable;
        return new Tour.Details(itinerary.totalDistance, demand, times.waited(), times.duty(), times.lateness());
    }

    static boolean isNeededFor(DraftRoute route) {
        return route.kind.needsExactCheck || hasUnknownPrices(route);
    }

    /** Completes what the route's summaries say of its validity and cost. */
    public void judge(DraftRoute route) {
        evaluate(route.kind, route.stop, 1, route.size);
        route.extraCost = itinerary.extraCost();
        if (!route.kind.needsEvaluator && route.trips == null && !hasUnknownPrices(route)) {
            route.valid = route.valid && itinerary.keepsOwnRule();
            route.cost += route.extraCost;
            return;
        }
        route.valid = route.valid && isValid();
        if (!route.valid && (route.trips != null || route.kind.rules.mindsDuty || itinerary.hasDueTime)) {
            evaluator.finish();
        }
        long exactCost = cost();
        route.unsummarisedCost = exactCost - route.cost;
        route.cost = exactCost;
        route.noteDuty(route.size == 0 ? 0 : duty());
        route.hasProvisionalReloads = false;
        if (route.trips != null) {
            route.trips.copyFrom(itinerary);
        }
    }

    /** Whether the route is valid with the request's stops in the given gaps. */
    public boolean allows(DraftRoute route, int request, int firstGap, int lastGap) {
        bufferWith(route, request, firstGap, lastGap);
        load(route.kind, buffered);
        return isValid();
    }

    /** As {@link #allows}, for gaps that the summaries allow if these know all but the vehicle's own rule. */
    public boolean keepsOwnRule(DraftRoute route, int request, int firstGap, int lastGap) {
        bufferWith(route, request, firstGap, lastGap);
        effort.add(2 * buffered);
        return ownRules.allow(route.kind.vehicle, buffer, buffered);
    }

    /** By how much the insertion that kept it last raises the vehicle's own cost. */
    public long addedExtraCost(DraftRoute route) {
        return ownRules.cost(route.kind.vehicle, buffer, buffered) - route.extraCost;
    }

    /** The summaries know their prices on valid routes only. */
    private static boolean hasUnknownPrices(DraftRoute route) {
        return !route.valid && (route.kind.rules.pricesTimes || route.kind.costPerWorkTime > 0);
    }

    private boolean isValid() {
        boolean valid = evaluator.isValid();
        effort.add(evaluator.reloadEffort());
        return valid;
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
