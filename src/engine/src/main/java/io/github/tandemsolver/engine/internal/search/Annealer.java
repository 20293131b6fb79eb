package io.github.tandemsolver.engine.internal.search;

import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Effort;
import io.github.tandemsolver.engine.internal.plan.Inserter;
import io.github.tandemsolver.engine.internal.plan.IntList;
import io.github.tandemsolver.engine.internal.plan.Repairs;
import io.github.tandemsolver.engine.internal.plan.RouteScanner;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.TailExchange;
import io.github.tandemsolver.engine.internal.plan.Totals;
import java.util.BitSet;
import java.util.random.RandomGenerator;

/** Simulated annealing by ruin and recreate. */
final class Annealer {
    private static final double NEW_ROUTE_RATE = 0.05;
    /** How often requests go to other routes only if the ruined ones have no place for them. */
    private static final double NEARBY_RATE = 0.7;

    /**
     * What each vehicle in use earns, in temperatures, where vehicles are free. Routes merge easily but hardly ever split,
     * so the search has to come from the side of too many.
     */
    private static final double SUBSIDY = 14;
    /** Below this temperature only true costs count. */
    private static final double SUBSIDY_END_IN_LEGS = 0.1;

    /** If all requests are single stops. Pairs leave few places to cut a route, and gain nothing. */
    private static final double TAIL_RATE = 0.25;

    private final Neighbourhood neighbourhood;
    private final TailExchange tails;
    private final double tailRate;
    private final Draft draft;
    private final RandomGenerator random;
    private final Prices prices;
    private final boolean vehiclesAreFree;
    private double subsidyEnd;
    private Solution best;

    /** While no known plan serves everything, service is never given up, and cost decides between equals. */
    private boolean serviceFirst = true;

    private Slack slack = Slack.NONE;
    private int fleet = Inserter.WHOLE_FLEET;

    Annealer(Solution start, Effort effort, RandomGenerator random) {
        this.random = random;
        neighbourhood = new Neighbourhood(start, effort, random);
        draft = neighbourhood.draft;
        neighbourhood.inserter.trustOldBounds();
        tails = new TailExchange(draft, random);
        long singles = draft.problem.source.requests().stream()
                .filter(request -> !request.isPair())
                .count();
        tailRate = TAIL_RATE * (double) singles / Math.max(1, draft.problem.requestCount);
        prices = new Prices(draft, start.meanLegCost());
        vehiclesAreFree =
                !draft.problem.vehiclesFirst && draft.problem.kinds.stream().allMatch(kind -> kind.fixedCost == 0);
        best = start;
    }

    /** Starts from one solution, and aims at the service and the fleet of another. */
    void restartFrom(Solution start, Solution standard, Slack wanted) {
        serviceFirst = standard.lostStops() > 0 || standard.brokenRoutes() > 0;
        slack = serviceFirst ? Slack.NONE : wanted;
        fleet = !serviceFirst && draft.problem.vehiclesFirst ? standard.vehicles() : Inserter.WHOLE_FLEET;
        subsidyEnd = SUBSIDY_END_IN_LEGS * standard.meanLegCost();
        draft.load(start);
        Repairs.shrinkFleet(draft, fleet, request -> 1);
        best = draft.snapshot();
    }

    /** Goes on from a plan that serves everything, and changes only the routes of the territory until the next restart. */
    void continueWithin(Solution plan, BitSet territory) {
        restartFrom(plan, plan, Slack.NONE);
        draft.fleet.confineTo(territory);
    }

    boolean isConfined() {
        return draft.fleet.isConfined();
    }

    void leaveTerritory() {
        draft.fleet.openAll();
    }

    /** Whether the present plan is valid and leaves no request out. */
    boolean servesAll() {
        return !serviceFirst && draft.unserved().isEmpty();
    }

    /** The best since the last restart. */
    Solution best() {
        return best;
    }

    Solution current() {
        return draft.snapshot();
    }

    /** One iteration. The temperature is the mean rise in cost that is still accepted. */
    void step(double temperature) {
        double allowance = -temperature * Math.log(1 - random.nextDouble());
        if (slack != Slack.NONE) {
            prices.adapt(slack.priceStep, temperature, random);
        }
        double subsidy = vehiclesAreFree ? SUBSIDY * Math.max(0, temperature - subsidyEnd) : 0;
        boolean accepted = serviceFirst ? tryServingMost(allowance) : tryWithin(allowance, subsidy);
        if ((accepted || draft.totals().isBetterThan(best))
                && draft.used().size() <= fleet
                && !draft.hasNewlyBrokenRoute()
                && !draft.fleet.isAnyClosed(draft.touched())) {
            draft.commit();
            if (draft.totals().isBetterThan(best)) {
                best = draft.snapshot();
                fleet = best.lostStops() == 0 && best.brokenRoutes() == 0 && best.rankedVehicles() > 0
                        ? best.vehicles()
                        : fleet;
            }
        } else {
            draft.rollback();
        }
    }

    /** Knows the most that it may spend before it inserts anything, so most iterations end early. */
    private boolean tryWithin(double allowance, double subsidy) {
        Totals now = draft.totals();
        Inserter inserter = neighbourhood.inserter;
        double limit = now.cost() + prices.ofUnserved() + allowance;
        boolean homing = !draft.unserved().isEmpty() && random.nextDouble() < slack.homingRate;
        IntList queue = homing ? neighbourhood.ruinNearUnserved() : neighbourhood.ruin();
        if (tailRate > 0 && random.nextDouble() < tailRate) {
            tails.betweenTouchedRoutes();
        }
        // A new route seldom pays for its first request alone.
        boolean opened = !draft.problem.vehiclesFirst
                && !queue.isEmpty()
                && random.nextDouble() < NEW_ROUTE_RATE
                && inserter.insertAlone(queue.get(0));
        inserter.preferTouchedRoutes(random.nextDouble() < NEARBY_RATE);
        double spendable = opened ? limit + subsidy : limit;
        int leftOut = 0;
        for (int i = opened ? 1 : 0; i < queue.size() && (now.cost() <= spendable || now.brokenRoutes() > 0); i++) {
            long room = (long) Math.min(spendable - now.cost(), RouteScanner.UNLIMITED / 2.0);
            if (!inserter.insert(queue.get(i), fleet, room + 1)) {
                if (++leftOut > slack.mostLeftOut) {
                    return false;
                }
                spendable -= prices.of(queue.get(i));
            }
        }
        return draft.unserved().size() <= slack.mostLeftOut
                && now.cost() + prices.ofUnserved()
                        <= limit + subsidy * (now.vehicles() - draft.committed().vehicles());
    }

    private boolean tryServingMost(double allowance) {
        IntList queue = neighbourhood.ruin();
        neighbourhood.inserter.preferTouchedRoutes(false);
        for (int i = 0; i < queue.size(); i++) {
            neighbourhood.inserter.insert(queue.get(i), Inserter.WHOLE_FLEET);
        }
        int comparison = draft.totals().compareAboveCost(draft.committed());
        return comparison < 0
                || (comparison == 0 && draft.totals().cost() - draft.committed().cost() <= allowance);
    }
}
