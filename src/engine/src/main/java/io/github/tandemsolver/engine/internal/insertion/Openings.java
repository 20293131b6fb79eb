package io.github.tandemsolver.engine.internal.insertion;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** Tells where a plan, as it is, has room for a request that it leaves out. For one thread. */
public final class Openings {
    private final Draft draft;
    private final Inserter inserter;

    public Openings(Plan plan) {
        draft = new Draft(new IndexedProblem(plan), new Effort());
        Repairs.salvage(draft, plan);
        inserter = new Inserter(draft, new SplittableRandom(0));
    }

    /** For each vehicle that has room, its route with the request at the cheapest place; the best first. Idle ones count once for each kind. */
    public List<Route> cheapestOfEachVehicle(Request request) {
        int index = StopTable.requestOf(draft.problem.stops.indexOf(request.first()));
        RouteScanner scanner = new RouteScanner(draft, new SplittableRandom(0));
        IntList vehicles = IntList.of(draft.used().toArray());
        draft.problem.kinds.stream()
                .mapToInt(draft::idleVehicle)
                .filter(idle -> idle != Draft.NONE)
                .forEach(vehicles::add);
        List<Opening> found = new ArrayList<>();
        for (int vehicle : draft.unserved().contains(index) ? vehicles.toArray() : new int[0]) {
            DraftRoute route = draft.route(vehicle);
            if (route.valid && scanner.scan(route, index, RouteScanner.UNLIMITED)) {
                boolean costsAVehicle = draft.problem.vehiclesFirst && route.size == 0;
                draft.insert(index, vehicle, scanner.firstGap(), scanner.lastGap());
                found.add(new Opening(
                        costsAVehicle,
                        scanner.cost(),
                        draft.problem.toRoute(vehicle, draft.route(vehicle).stops())));
                draft.rollback();
            }
        }
        return found.stream()
                .sorted(Comparator.comparing(Opening::costsAVehicle).thenComparingLong(Opening::cost))
                .map(Opening::route)
                .toList();
    }

    private record Opening(boolean costsAVehicle, long cost, Route route) {}

    public boolean hasRoomFor(Request request) {
        int index = StopTable.requestOf(draft.problem.stops.indexOf(request.first()));
        boolean fits = draft.unserved().contains(index) && inserter.insert(index, Inserter.WHOLE_FLEET);
        draft.rollback();
        return fits;
    }
}
