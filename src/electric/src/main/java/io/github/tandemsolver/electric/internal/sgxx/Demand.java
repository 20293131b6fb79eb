package io.github.tandemsolver.electric.internal.sgxx;

import io.github.tandemsolver.electric.internal.search.NumberedProblem;
import io.github.tandemsolver.electric.internal.search.Trip;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The requests that every individual serves: those that the fleet could serve if there were no others. Any other would
 * keep all individuals infeasible.
 */
final class Demand {
    private final List<List<Trip>> alone = new ArrayList<>();
    /** The numbers of those requests. */
    final int[] required;

    Demand(OperatorContext context) {
        for (int request = 0; request < context.network.requests; request++) {
            List<Trip> direct = List.of(context.trip(Stops.of(request)));
            List<Trip> transfer = List.of(
                    context.trip(NumberedProblem.pickupOf(request)), context.trip(NumberedProblem.deliveryOf(request)));
            alone.add(
                    context.isSound(direct.get(0), 0) ? direct : isFeasible(context, transfer) ? transfer : List.of());
        }
        required = IntStream.range(0, alone.size()).filter(this::requires).toArray();
    }

    boolean requires(int request) {
        return !alone.get(request).isEmpty();
    }

    /** One trip, or two with a transfer, that serve only this request. None if it isn't required. */
    List<Trip> tripsOf(int request) {
        return alone.get(request);
    }

    private static boolean isFeasible(OperatorContext context, List<Trip> trips) {
        Individual individual = Individual.of(context, trips);
        return individual != null && individual.isFeasible();
    }
}
