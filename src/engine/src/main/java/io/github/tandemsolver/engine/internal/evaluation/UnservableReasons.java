package io.github.tandemsolver.engine.internal.evaluation;

import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.rule.BestCase;
import io.github.tandemsolver.engine.internal.rule.RoutingRule;
import io.github.tandemsolver.engine.internal.rule.Rules;
import io.github.tandemsolver.engine.internal.schedule.ShortestTrips;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Tells the requests that no plan can serve, whatever is pinned, from those that merely didn't fit. Not thread-safe. */
public final class UnservableReasons {
    private final ShortestTrips trips;
    private final RouteEvaluator evaluator = new RouteEvaluator();
    private final Collection<Vehicle> candidates;

    public UnservableReasons(Problem problem) {
        trips = new ShortestTrips(problem);
        Map<Object, Vehicle> byKind = new LinkedHashMap<>();
        problem.vehicles().stream()
                .map(Progress.NONE::on)
                .forEach(vehicle -> byKind.putIfAbsent(VehicleKinds.keyOf(vehicle), vehicle));
        candidates = byKind.values();
    }

    /**
     * Why the request can never be served, as a clause such as "no vehicle has its skills". Empty if it might be. The
     * answer allows for a way round other stops being shorter than the direct leg.
     */
    public Optional<String> whyNever(Request request) {
        Stop[] stops = request.stops().toArray(Stop[]::new);
        for (Vehicle vehicle : candidates) {
            evaluator.load(vehicle, stops, stops.length);
            if (evaluator.isValid()) {
                return Optional.empty();
            }
        }
        Set<RoutingRule> found = new TreeSet<>(Comparator.comparingInt(Rules.ALL::indexOf));
        for (Vehicle vehicle : candidates) {
            BestCase alone = new BestCase(vehicle, request, trips);
            Optional<RoutingRule> first =
                    Rules.ALL.stream().filter(rule -> rule.rulesOut(alone)).findFirst();
            if (first.isEmpty()) {
                return Optional.empty();
            }
            found.add(first.get());
        }
        // Vehicles without the skills were never in question, so they would only blur the reason.
        if (found.size() > 1) {
            found.remove(Rules.of(Rule.SKILLS));
        }
        return Optional.of(
                switch (found.size()) {
                    case 0 -> "there is no vehicle";
                    case 1 -> found.iterator().next().reason().clause();
                    default ->
                        found.stream()
                                .map(rule -> rule.reason().noun())
                                .collect(Collectors.joining(" or ", "each vehicle is ruled out by ", ""));
                });
    }
}
