package io.github.tandemsolver.formats.internal;

import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.rule.Prices;
import io.github.tandemsolver.engine.internal.rule.RuleSet;
import java.util.List;
import java.util.function.Function;

/** Which rules of a working day a problem uses, and so which figures its plans show. */
public record WorkingDay(
        boolean hasDuty, boolean hasOvertime, boolean hasDueTimes, boolean hasPrizes, boolean pricesLongestDuty) {
    public static WorkingDay of(Problem problem) {
        Function<Vehicle, RuleSet> rules = RuleSet.forStops(List.of());
        return new WorkingDay(
                problem.vehicles().stream().anyMatch(vehicle -> rules.apply(vehicle).mindsDuty),
                problem.vehicles().stream().anyMatch(Prices.OVERTIME::appliesTo),
                problem.requests().stream().anyMatch(Prices.LATENESS::appliesTo),
                problem.requests().stream().anyMatch(Prices.PRIZE::appliesTo),
                problem.vehicles().stream().anyMatch(Prices.LONGEST_DUTY::appliesTo));
    }
}
