package io.github.tandemsolver.list.api;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.model.internal.PairMoveSource;
import io.github.tandemsolver.phase.internal.ListEdits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A move iterator factory for Timefold's local search that never splits or reverses a request. In equal shares it
 * relocates a request, swaps two requests, and moves one stop within its route.
 */
public final class ListPairMoves extends PairMoveSource<ListRoutePlan, Optional<VehicleRoute>, ListVisit> {
    @Override
    protected List<ListVisit> visitsOf(ListRoutePlan solution) {
        return solution.getVisits();
    }

    @Override
    protected List<Optional<VehicleRoute>> holdersOf(ListRoutePlan solution) {
        return Stream.concat(solution.getRoutes().stream().map(Optional::of), Stream.of(Optional.<VehicleRoute>empty()))
                .toList();
    }

    @Override
    protected Optional<VehicleRoute> holderOf(ListVisit visit) {
        return Optional.ofNullable(visit.getRoute());
    }

    @Override
    protected List<ListVisit> heldBy(Optional<VehicleRoute> holder) {
        return new ArrayList<>(holder.map(VehicleRoute::getVisits)
                .orElseGet(() -> visits().stream()
                        .filter(visit -> visit.getRoute() == null)
                        .toList()));
    }

    @Override
    protected void write(
            Map<Optional<VehicleRoute>, List<ListVisit>> routes, ScoreDirector<ListRoutePlan> scoreDirector) {
        Map<VehicleRoute, List<ListVisit>> wanted = new LinkedHashMap<>();
        routes.forEach((holder, visits) -> holder.ifPresent(route -> wanted.put(route, visits)));
        ListEdits.assign(scoreDirector, "visits", VehicleRoute::getVisits, wanted);
    }
}
