package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The rules and prices that are in use on one vehicle. Immutable. */
public final class RuleSet {
    private static final List<SideConstraint> ALL =
            Stream.concat(Rules.ALL.stream(), Prices.ALL.stream()).toList();

    /** In the order in which they are asked. */
    public final List<RoutingRule> rules;

    /** Whether the length of the duty has a limit or a price. */
    public final boolean mindsDuty;

    /** Whether the times of a route have a price. */
    public final boolean pricesTimes;

    private final Vehicle vehicle;
    private final List<SideConstraint> inUse;

    private RuleSet(Vehicle vehicle, List<SideConstraint> byRequests) {
        this.vehicle = vehicle;
        inUse = new ArrayList<>();
        rules = new ArrayList<>();
        boolean minds = false;
        for (SideConstraint each : ALL) {
            if (each.appliesTo(vehicle) || byRequests.contains(each)) {
                inUse.add(each);
                minds |= each.mindsDuty;
                if (each instanceof RoutingRule rule) {
                    rules.add(rule);
                }
            }
        }
        mindsDuty = minds;
        pricesTimes = inUse.stream().anyMatch(RuleSet::isPriceOfTime);
    }

    static boolean isPriceOfTime(SideConstraint constraint) {
        return constraint instanceof DutyPrice || constraint instanceof LatenessPrice;
    }

    /** Tells the set for any vehicle that may visit these stops. */
    public static Function<Vehicle, RuleSet> forStops(List<Stop> stops) {
        List<SideConstraint> byRequests = new ArrayList<>();
        for (SideConstraint each : ALL) {
            for (int i = 0; i < stops.size(); i++) {
                if (each.appliesTo(stops.get(i).request())) {
                    byRequests.add(each);
                    break;
                }
            }
        }
        return vehicle -> new RuleSet(vehicle, byRequests);
    }

    /** The same set, for stops whose setups depend on their order. */
    public RuleSet withSetups() {
        return new RuleSet(
                vehicle,
                Stream.concat(inUse.stream(), Stream.of(Rules.of(Rule.TIME_WINDOW)))
                        .toList());
    }

    public boolean has(SideConstraint constraint) {
        return inUse.contains(constraint);
    }

    /** New ones for one route. Rules that share a kind of summary get one between them. A route with reloads has its own, and
     * none knows a vehicle's history. */
    public List<RouteSummary> summaries() {
        List<RouteSummary> summaries = new ArrayList<>();
        boolean isKnown = vehicle.reloads().isEmpty() && !Progress.of(vehicle).needsEvaluator();
        for (SideConstraint each : isKnown ? inUse : List.<SideConstraint>of()) {
            RouteSummary summary = each.summary(vehicle);
            boolean isShared = summary instanceof DutySummary || summary instanceof TimeSummary;
            if (summary != null && !(isShared && summaries.stream().anyMatch(summary.getClass()::isInstance))) {
                summaries.add(summary);
            }
        }
        return summaries;
    }

    /** Whether the summaries miss anything, so that the evaluator must confirm each insertion. */
    public boolean needsEvaluator() {
        if (Progress.of(vehicle).needsEvaluator()) {
            return true;
        } else if (vehicle.reloads().isEmpty()) {
            return inUse.stream().anyMatch(each -> each.needsEvaluator(vehicle, inUse));
        }
        return vehicle.pinnedLegs() > 0
                || inUse.stream().anyMatch(each -> !each.isKnownWithReloads)
                || vehicle.reloads().stream()
                        .anyMatch(reload -> reload.windows().size() > 1 || reload.setup(vehicle) > 0);
    }
}
