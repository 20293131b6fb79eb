package io.github.tandemsolver.engine.internal.annealing;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.insertion.Inserter;
import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.insertion.RouteScanner;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Totals;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.ruin.Ruin;
import io.github.tandemsolver.engine.internal.ruin.TailExchange;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.BitSet;
import java.util.random.RandomGenerator;

/** Simulated annealing by ruin and recreate. */
public final class Annealer {
    /** How often the first removed request opens a route, whatever that costs. */
    private static final double NEW_ROUTE_RATE = 0.05;

    /** How often removed requests are tried in the ruined routes first, and in the others only if they don't fit there. */
    private static final double NEARBY_RATE = 0.7;

    /**
     * Ruin and recreate merges routes easily but hardly ever splits one. So if vehicles cost nothing, each route in use
     * lowers the cost by this multiple of the temperature, and the search approaches the best fleet size from above.
     */
    private static final double SUBSIDY = 14;

    /** The subsidy has fallen to zero at this temperature, in mean leg costs. */
    private static final double SUBSIDY_END_IN_LEGS = 0.1;

    /** How often two routes swap their ends, if all requests are single stops. Routes of pairs have few places to be cut. */
    private static final double TAIL_RATE = 0.25;

    /** A long route pays only once it is long, so prizes count this many times more for each mean leg of heat. */
    private static final double PRIZE_INFLATION = 3;

    private final Ruin ruin;
    private final TailExchange tails;
    private final double tailRate;
    private final Draft draft;
    private final RandomGenerator random;
    private final UnservedPenalties prices;
    private final boolean vehiclesAreFree;
    private double subsidyEnd;
    private Solution best;

    /** While no known plan serves everything, service is never given up, and cost decides between equals. */
    private boolean serviceFirst = true;

    private UnservedAllowance slack = UnservedAllowance.NONE;
    private int fleet = Inserter.WHOLE_FLEET;

    public Annealer(Solution start, Effort effort, RandomGenerator random) {
        this.random = random;
        ruin = new Ruin(start, effort, random);
        draft = ruin.draft;
        ruin.inserter.trustOldBounds();
        tails = new TailExchange(draft, random);
        long singles = draft.problem.source.requests().stream()
                .filter(request -> !request.isPair())
                .count();
        tailRate = TAIL_RATE * (double) singles / Math.max(1, draft.problem.requestCount);
        prices = new UnservedPenalties(draft, start.meanLegCost());
        vehiclesAreFree =
                !draft.problem.vehiclesFirst && draft.problem.kinds.stream().allMatch(kind -> kind.fixedCost == 0);
        best = start;
    }

    /** Starts from one solution, and aims at the service and the fleet of another. */
    public void restartFrom(Solution start, Solution standard, UnservedAllowance wanted) {
        serviceFirst = standard.lostStops() > 0 || standard.brokenRoutes() > 0;
        slack = serviceFirst ? UnservedAllowance.NONE : wanted;
        fleet = !serviceFirst && draft.problem.vehiclesFirst ? standard.vehicles() : Inserter.WHOLE_FLEET;
        subsidyEnd = SUBSIDY_END_IN_LEGS * standard.meanLegCost();
        draft.load(start);
        Repairs.shrinkFleet(draft, fleet, request -> 1);
        best = draft.snapshot();
    }

    /** Goes on from a plan that serves everything, and changes only the routes of the part until the next restart. */
    public void continueWithin(Solution plan, BitSet part) {
        restartFrom(plan, plan, UnservedAllowance.NONE);
        draft.fleet.confineTo(part);
        draft.setAside(request -> !belongsTo(request, part));
    }

    /** An unserved request goes with its nearest served stop, so that no two parts take it. */
    private boolean belongsTo(int request, BitSet part) {
        for (int stop : draft.problem.neighbours.of(StopTable.first(request))) {
            int vehicle = draft.vehicleOf(StopTable.requestOf(stop));
            if (vehicle != Draft.NONE) {
                return part.get(vehicle) && draft.problem.related.groupsOf(request).length == 0;
            }
        }
        return false;
    }

    public boolean isConfined() {
        return draft.fleet.isConfined();
    }

    public void leavePart() {
        draft.load(draft.snapshot());
    }

    /** Whether the present plan is valid and leaves no request out. */
    public boolean servesAll() {
        return !serviceFirst && draft.missing().isEmpty();
    }

    /** The best since the last restart. */
    public Solution best() {
        return best;
    }

    public Solution current() {
        return draft.snapshot();
    }

    /** One iteration. The temperature is the mean rise in cost that is still accepted. */
    public void step(double temperature) {
        double allowance = -temperature * Math.log(1 - random.nextDouble());
        if (slack != UnservedAllowance.NONE) {
            prices.adapt(slack.priceStep, temperature, random);
        }
        double subsidy = vehiclesAreFree ? SUBSIDY * Math.max(0, temperature - subsidyEnd) : 0;
        double inflation = 1 + PRIZE_INFLATION * SUBSIDY_END_IN_LEGS * Math.max(0, temperature / subsidyEnd - 1);
        boolean accepted = serviceFirst ? tryServingMost(allowance) : tryWithin(allowance, subsidy, inflation);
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

    /** The acceptance threshold is drawn before any insertion, so the iteration can end as soon as the cost passes it. */
    private boolean tryWithin(double allowance, double subsidy, double inflation) {
        Totals now = draft.totals();
        Inserter inserter = ruin.inserter;
        double limit = costAt(inflation) + prices.ofUnserved() + allowance;
        boolean homing = !draft.missing().isEmpty() && random.nextDouble() < slack.homingRate;
        IntList queue = homing ? ruin.ruinNearUnserved() : ruin.ruin();
        if (tailRate > 0 && random.nextDouble() < tailRate) {
            tails.betweenTouchedRoutes();
        }
        // A new route seldom pays for its first request alone.
        boolean opened = !draft.problem.vehiclesFirst
                && !queue.isEmpty()
                && random.nextDouble() < NEW_ROUTE_RATE
                && inserter.insertAlone(queue.get(0));
        inserter.preferTouchedRoutes(random.nextDouble() < NEARBY_RATE);
        // A prize that is still in the queue may yet be won.
        double spendable = (opened ? limit + subsidy : limit) + inflation * (double) prizesIn(queue, opened ? 1 : 0);
        double optimism = drawOptimism();
        int leftOut = 0;
        for (int i = opened ? 1 : 0;
                i < queue.size() && (costAt(inflation) <= spendable || now.brokenRoutes() > 0);
                i++) {
            int request = queue.get(i);
            long room = (long) Math.min(spendable - costAt(inflation), RouteScanner.UNLIMITED / 2.0);
            if (draft.problem.isOptional(request)) {
                double prize = inflation * (double) draft.problem.prizeOf(request);
                spendable -= prize;
                inserter.insert(request, fleet, Math.min(room + 1, (long)
                        Math.min(RouteScanner.UNLIMITED / 2.0, optimism * prize)));
            } else if (!inserter.insert(request, fleet, room + 1)) {
                if (++leftOut > slack.mostLeftOut) {
                    return false;
                }
                spendable -= prices.of(request);
            }
        }
        if (costAt(inflation) <= spendable) {
            draft.settle();
        }
        return draft.missing().size() <= slack.mostLeftOut
                && costAt(inflation) + prices.ofUnserved()
                        <= limit + subsidy * (now.vehicles() - draft.committed().vehicles());
    }

    private double costAt(double inflation) {
        return (double) draft.totals().cost()
                + (inflation - 1) * (double) draft.totals().lostPrizes();
    }

    private long prizesIn(IntList queue, int from) {
        long sum = 0;
        for (int i = from; draft.problem.hasPrizes && i < queue.size(); i++) {
            sum += draft.problem.prizeOf(queue.get(i));
        }
        return sum;
    }

    /** How many times its prize an optional request may cost. A detour often pays only together with the next request's. */
    private double drawOptimism() {
        return !draft.problem.hasPrizes || random.nextBoolean() ? 1 : 1 / (1 - random.nextDouble());
    }

    private boolean tryServingMost(double allowance) {
        IntList queue = ruin.ruin();
        ruin.inserter.preferTouchedRoutes(false);
        double optimism = drawOptimism();
        for (int i = 0; i < queue.size(); i++) {
            int request = queue.get(i);
            ruin.inserter.insert(
                    request,
                    Inserter.WHOLE_FLEET,
                    draft.problem.isOptional(request)
                            ? (long) Math.min(
                                    RouteScanner.UNLIMITED / 2.0, optimism * (double) draft.problem.prizeOf(request))
                            : RouteScanner.UNLIMITED);
        }
        draft.settle();
        int comparison = draft.totals().compareAboveCost(draft.committed());
        return comparison < 0
                || (comparison == 0 && draft.totals().cost() - draft.committed().cost() <= allowance);
    }
}
