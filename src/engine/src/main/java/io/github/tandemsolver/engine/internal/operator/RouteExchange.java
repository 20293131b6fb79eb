package io.github.tandemsolver.engine.internal.operator;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;

/**
 * Selective route exchange (Nagata and Kobayashi, 2010): a group of nearby routes from one parent replaces the routes
 * of the other that overlap them most. Requests that only the replaced routes had are inserted again.
 */
final class RouteExchange implements CrossoverOperator {
    @Override
    public void cross(OperatorContext context, Solution mother, Solution donor) {
        Draft draft = context.draft;
        RandomGenerator random = context.random;
        int fleet = draft.used().size();
        List<Tour> incoming = nearbyTours(donor, 1 + random.nextInt(Math.max(1, donor.vehicles() / 2)), random);
        long[] keptShare = keptShares(draft, incoming);
        IntList outgoing = IntList.of(draft.used().toArray());
        outgoing.shuffle(random);
        outgoing.sortBy(keptShare);
        for (int i = 0; i < Math.min(fleet, incoming.size()); i++) {
            draft.clear(outgoing.get(i));
        }
        for (Tour tour : incoming) {
            Repairs.adopt(draft, tour);
        }
        context.insertUnserved();
    }

    private static List<Tour> nearbyTours(Solution donor, int count, RandomGenerator random) {
        IndexedProblem problem = donor.problem();
        Map<Integer, Tour> tourOf = new HashMap<>();
        for (Tour tour : donor.tours()) {
            for (int request : tour.requests()) {
                tourOf.put(request, tour);
            }
        }
        Set<Tour> chosen = new LinkedHashSet<>();
        for (int stop : problem.neighbours.of(problem.neighbours.randomStop(random))) {
            Tour tour = tourOf.get(StopTable.requestOf(stop));
            if (tour != null && chosen.add(tour) && chosen.size() == count) {
                break;
            }
        }
        return List.copyOf(chosen);
    }

    /** By vehicle: the thousandths of its stops that the incoming tours don't cover. */
    private static long[] keptShares(Draft draft, List<Tour> incoming) {
        long[] shares = new long[draft.problem.vehicleCount];
        for (Tour tour : incoming) {
            for (int i = 0; i < tour.size(); i++) {
                int vehicle = draft.vehicleOf(StopTable.requestOf(tour.stop(i)));
                if (vehicle != Draft.NONE) {
                    shares[vehicle]++;
                }
            }
        }
        for (int vehicle : draft.used().toArray()) {
            shares[vehicle] =
                    1000 - 1000 * shares[vehicle] / draft.route(vehicle).size();
        }
        return shares;
    }
}
