package io.github.tandemsolver.engine.internal.insertion;

import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.ExactCheck;
import io.github.tandemsolver.engine.internal.problem.Legs;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import io.github.tandemsolver.engine.internal.rule.Insertion;
import io.github.tandemsolver.engine.internal.rule.Prices;
import io.github.tandemsolver.engine.internal.rule.RouteSummary;
import java.util.random.RandomGenerator;

/** The cheapest valid gaps that a scan of one route has met. It prices and checks what the scan leaves to the rules' classes. */
final class CheapestPlace {
    private final Draft draft;
    private final StopTable table;
    private final ExactCheck exact;
    private final RandomGenerator random;
    private final Insertion insertion = new Insertion();
    private double blinkRate;
    private long untilBlink = Long.MAX_VALUE;

    /** What the request costs wherever it goes in the route. The other costs leave it out. */
    long base;

    /** The limit, until a place is found. */
    long cost;

    long lowerBound;
    int firstGap;
    int lastGap;

    CheapestPlace(Draft draft, RandomGenerator random) {
        this.draft = draft;
        this.random = random;
        table = draft.problem.stops;
        exact = draft.exact;
    }

    void blinkRate(double rate) {
        blinkRate = rate;
        drawNextBlink();
    }

    void reset(DraftRoute route, int request, long limit) {
        VehicleKind kind = route.kind;
        base = (route.size == 0 ? kind.fixedCost : 0)
                + kind.costOf(StopTable.first(request))
                + (table.isPair(request) ? kind.costOf(table.last(request)) : 0);
        cost = limit - base;
        lowerBound = cost;
        firstGap = -1;
    }

    /** Takes gaps that keep the windows and the capacity. */
    void offer(DraftRoute route, int request, int first, int last, long detour) {
        VehicleKind kind = route.kind;
        long added = 0;
        if (kind.hasSummaries) {
            added = route.price(describe(route, request, first, last, cost - detour + route.unsummarisedCost));
            draft.effort.add(insertion.walked);
            if (added >= RouteSummary.FORBIDDEN || detour + added - route.unsummarisedCost >= cost) {
                return;
            }
        }
        if (!kind.needsExactCheck) {
            consider(route, first, last, detour + added, insertion.duty);
        } else if (kind.needsEvaluator || route.trips != null) {
            confirm(route, request, first, last);
        } else if (exact.keepsOwnRule(route, request, first, last)) {
            consider(route, first, last, detour + added + exact.addedExtraCost(route), insertion.duty);
        }
    }

    /** Leaves the gaps to the evaluator. */
    void confirm(DraftRoute route, int request, int first, int last) {
        if (exact.allows(route, request, first, last)) {
            consider(route, first, last, exact.cost() - route.cost - base, exact.duty());
        }
    }

    /** Takes gaps that are known to be valid. */
    void consider(DraftRoute route, int first, int last, long ownCost, long duty) {
        // The bound must outlast changes to the other routes, on which the longest duty depends.
        lowerBound = Math.min(lowerBound, ownCost);
        long added = !draft.problem.pricesLongestDuty
                ? ownCost
                : ownCost
                        + Math.max(
                                0,
                                Prices.LONGEST_DUTY.of(route.kind.vehicle, duty)
                                        - draft.totals().longestDutyCost());
        if (added >= cost) {
            return;
        }
        if (--untilBlink < 0) {
            drawNextBlink();
        } else {
            cost = added;
            firstGap = first;
            lastGap = last;
        }
    }

    private void drawNextBlink() {
        untilBlink =
                blinkRate == 0 ? Long.MAX_VALUE : (long) (Math.log(1 - random.nextDouble()) / Math.log(1 - blinkRate));
    }

    private Insertion describe(DraftRoute route, int request, int first, int last, long limit) {
        Legs legs = route.kind.legs;
        int here = table.location[StopTable.first(request)];
        int there = table.location[table.last(request)];
        insertion.request = request;
        insertion.limit = limit;
        insertion.walked = 4;
        insertion.isPair = table.isPair(request);
        insertion.first = route.kind.tasks[StopTable.first(request)];
        insertion.last = route.kind.tasks[table.last(request)];
        insertion.firstGap = first;
        insertion.lastGap = last;
        insertion.intoFirst = legs.timeInto(route.place[first], here);
        insertion.fromFirst = legs.time(here, insertion.isPair && first == last ? there : route.place[first + 1]);
        if (insertion.isPair) {
            insertion.intoLast = first == last ? insertion.fromFirst : legs.timeInto(route.place[last], there);
            insertion.fromLast = legs.time(there, route.place[last + 1]);
        }
        return insertion;
    }
}
