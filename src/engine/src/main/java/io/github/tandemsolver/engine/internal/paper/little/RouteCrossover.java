package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.operator.CrossoverOperator;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;

/** The child takes random routes of its parents in turn. Requests left over go in by parallel insertion. */
enum RouteCrossover implements CrossoverOperator {
    /** Algorithm 2: a route comes without the requests that the child has already, and tiny routes are dissolved. */
    WITH_EJECTION,
    /** A route comes whole or not at all. */
    WHOLE_ROUTES;

    private static final int MOST_STOPS_TO_EJECT = 2;

    @Override
    public void cross(OperatorContext context, Solution mother, Solution father) {
        Draft draft = context.draft;
        inherit(draft, alternate(mother, father, context.random));
        if (this == WITH_EJECTION) {
            for (int vehicle : draft.used().toArray()) {
                if (draft.route(vehicle).size() <= MOST_STOPS_TO_EJECT) {
                    draft.clear(vehicle);
                }
            }
        }
        ParallelInsertion.CHEAPEST.complete(context);
    }

    /** Replaces the draft's routes. A tour whose vehicle is taken goes to an idle one of its kind, or is passed over. */
    void inherit(Draft draft, List<Tour> tours) {
        for (int vehicle : draft.used().toArray()) {
            draft.clear(vehicle);
        }
        BitSet taken = new BitSet();
        for (Tour tour : tours) {
            int vehicle =
                    taken.get(tour.vehicle) ? draft.idleVehicle(draft.problem.kindOf(tour.vehicle)) : tour.vehicle;
            int[] stops = newStops(draft, tour);
            if (vehicle != Draft.NONE && stops.length >= (this == WHOLE_ROUTES ? tour.size() : 1)) {
                draft.assign(vehicle, stops);
                taken.set(vehicle);
            }
        }
    }

    private static int[] newStops(Draft draft, Tour tour) {
        IntList stops = new IntList();
        for (int i = 0; i < tour.size(); i++) {
            int request = StopTable.requestOf(tour.stop(i));
            if (draft.vehicleOf(request) == Draft.NONE || draft.problem.isBound(request)) {
                stops.add(tour.stop(i));
            }
        }
        draft.effort.add(tour.size());
        return stops.toArray();
    }

    private static List<Tour> alternate(Solution mother, Solution father, RandomGenerator random) {
        List<List<Tour>> remaining = List.of(new ArrayList<>(mother.tours()), new ArrayList<>(father.tours()));
        List<Tour> order = new ArrayList<>();
        while (order.size() < mother.vehicles() + father.vehicles()) {
            for (List<Tour> tours : remaining) {
                if (!tours.isEmpty()) {
                    order.add(tours.remove(random.nextInt(tours.size())));
                }
            }
        }
        return order;
    }
}
