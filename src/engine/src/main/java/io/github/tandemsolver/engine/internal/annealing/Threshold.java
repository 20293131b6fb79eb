package io.github.tandemsolver.engine.internal.annealing;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.insertion.RouteScanner;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Totals;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The worst plan that one iteration of annealing accepts. It is drawn before any insertion, so the iteration can end as
 * soon as it is out of reach. On an overbooked day service is annealed too, and cost decides between equals.
 */
final class Threshold {
    /** A route's prizes cover its cost only once it has many stops. So prizes count more while the search is hot: this many times their value for each mean leg cost of temperature. */
    private static final double PRIZE_INFLATION = 3;

    /**
     * Ruin and recreate merges routes easily but hardly ever splits one. So unless vehicles count first, each route in use
     * lowers the cost by this multiple of the temperature, and the search approaches the best fleet size from above.
     */
    private static final double SUBSIDY = 14;

    /** At this temperature, in mean legs, prizes and vehicles have their true prices again. */
    private static final double TRUE_PRICES = 0.1;

    /** At a temperature of one mean leg cost, an iteration may lose this many stops on average. */
    private static final double SERVICE_HEAT = 0.3;

    private static final double HIGHEST = RouteScanner.UNLIMITED / 2.0;

    private final Draft draft;
    private final IndexedProblem problem;
    private final Totals now;
    private final Totals before;
    private final RandomGenerator random;
    private final UnservedPenalties penalties;
    private final double meanPriority;
    private boolean favoursNewRoutes;

    private double leg;
    private boolean isOverbooked;
    private UnservedAllowance allowance = UnservedAllowance.NONE;

    // What was drawn for this iteration.
    private double limit;
    private double priorityAllowance;
    private double stopAllowance;
    private double inflation;
    private double subsidy;

    /** How many times its prize an optional request may cost. A detour often pays only together with the next request's. */
    private double optimism;

    // As if all requests that are still in the queue were served at no cost.
    private double spendable;
    private long queuedPriority;
    private int queuedStops;
    private int leftOut;

    Threshold(Draft draft, Solution start, RandomGenerator random) {
        this.draft = draft;
        penalties = new UnservedPenalties(draft, start.meanLegCost());
        this.random = random;
        problem = draft.problem;
        favoursNewRoutes = !problem.vehiclesFirst;
        now = draft.totals();
        before = draft.committed();

        meanPriority = IntStream.range(0, problem.requestCount)
                .mapToLong(problem::priorityOf)
                .filter(priority -> priority > 0 && priority < IndexedProblem.HELD_PRIORITY)
                .average()
                .orElse(0);
        aimAt(start, UnservedAllowance.NONE);
    }

    void aimAt(Solution standard, UnservedAllowance wanted) {
        isOverbooked = standard.lostStops() > 0 || standard.brokenRoutes() > 0;
        allowance = isOverbooked ? UnservedAllowance.NONE : wanted;
        leg = standard.meanLegCost();
    }

    /** Whether no known plan is valid and serves everything. */
    boolean isOverbooked() {
        return isOverbooked;
    }

    boolean favoursNewRoutes() {
        return favoursNewRoutes;
    }

    void stopFavouringNewRoutes() {
        favoursNewRoutes = false;
    }

    UnservedAllowance allowance() {
        return allowance;
    }

    /** Before the ruin. */
    void draw(double temperature) {
        double luck = -Math.log(1 - random.nextDouble());
        double heat = Math.max(0, temperature - TRUE_PRICES * leg);
        inflation = 1 + PRIZE_INFLATION * heat / leg;
        subsidy = favoursNewRoutes ? SUBSIDY * heat : 0;
        optimism = !problem.hasPrizes || random.nextBoolean() ? 1 : 1 / (1 - random.nextDouble());
        stopAllowance = luck * SERVICE_HEAT * temperature / leg;
        priorityAllowance = stopAllowance * meanPriority / 2;
        if (allowance == UnservedAllowance.ANY) {
            penalties.adapt(temperature, random);
        }
        limit = cost() + penaltyOfMissing() + luck * temperature;
    }

    /** After the ruin, with the requests that are to be inserted. */
    void expect(IntList queue, int from) {
        spendable = limit + (from > 0 ? subsidy : 0);
        queuedPriority = 0;
        queuedStops = 0;
        leftOut = 0;
        for (int i = from; (isOverbooked || problem.hasPrizes) && i < queue.size(); i++) {
            count(queue.get(i), 1);
        }
    }

    boolean isInReach() {
        int service = isOverbooked ? compareService() : allowsOut(leftOut) ? 0 : 1;
        return service < 0 || (service == 0 && (cost() <= spendable || now.brokenRoutes() > 0));
    }

    /** What the next request of the queue may cost. */
    long limitFor(int request) {
        double room = isOverbooked && compareService() < 0
                ? RouteScanner.UNLIMITED
                : Math.min(spendable - cost(), HIGHEST) + 1;
        return (long)
                (problem.isOptional(request)
                        ? Math.min(room, optimism * inflation * (double) problem.prizeOf(request))
                        : room);
    }

    void dequeue(int request, boolean isServed) {
        count(request, -1);
        if (!isServed && !isOverbooked && !problem.isOptional(request)) {
            leftOut++;
            spendable -= penalties.of(request);
        }
    }

    /** After the last insertion. */
    boolean isMet() {
        int service =
                isOverbooked ? compareService() : allowsOut(draft.missing().size()) ? 0 : 1;
        return service < 0
                || (service == 0
                        && cost() + penaltyOfMissing() <= limit + subsidy * (now.vehicles() - before.vehicles()));
    }

    private boolean allowsOut(int requests) {
        return requests == 0 || allowance == UnservedAllowance.ANY;
    }

    private void count(int request, int sign) {
        if (problem.isOptional(request)) {
            spendable += sign * inflation * (double) problem.prizeOf(request);
        } else if (isOverbooked) {
            queuedPriority += sign * problem.priorityOf(request);
            queuedStops += sign * problem.stops.stopCount(request);
        }
    }

    /** Negative if the plan is accepted at any cost, and positive if at none. */
    private int compareService() {
        long priority = now.lostPriority() - queuedPriority - before.lostPriority();
        int stops = now.lostStops() - queuedStops - before.lostStops();
        if (now.brokenRoutes() < before.brokenRoutes()) {
            return -1;
        } else if (priority != 0) {
            return (double) priority <= priorityAllowance ? -1 : 1;
        } else if (stops != 0) {
            return stops <= stopAllowance ? -1 : 1;
        }
        return now.rankedVehicles() - before.rankedVehicles();
    }

    private double cost() {
        return (double) now.cost() + (inflation - 1) * (double) now.lostPrizes();
    }

    private double penaltyOfMissing() {
        return isOverbooked ? 0 : penalties.ofUnserved();
    }
}
