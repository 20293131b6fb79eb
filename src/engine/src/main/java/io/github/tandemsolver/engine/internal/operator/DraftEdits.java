package io.github.tandemsolver.engine.internal.operator;

import io.github.tandemsolver.engine.internal.collection.IndexSet;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.collection.Sequences;
import io.github.tandemsolver.engine.internal.insertion.Inserter;
import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.insertion.SequenceCheck;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Small edits of an operator context's draft that the operators of more than one paper are made of. */
public final class DraftEdits {
    private DraftEdits() {}

    public static Optional<Tour> randomTour(OperatorContext context, Solution parent) {
        return parent.tours().isEmpty()
                ? Optional.empty()
                : Optional.of(parent.tours().get(context.random.nextInt(parent.vehicles())));
    }

    /** Mends the draft, and lists its unserved requests in random order. */
    public static IntList shuffledPool(OperatorContext context) {
        Repairs.mend(context.draft);
        IntList pool = IntList.of(context.draft.unserved().toArray());
        pool.shuffle(context.random);
        return pool;
    }

    /** The unserved requests in the order in which the parent serves them, and then those that it doesn't. */
    public static IntList poolInOrderOf(OperatorContext context, Solution parent) {
        IndexSet unserved = context.draft.unserved();
        context.draft.effort.add(2 * context.problem.requestCount);
        return IntList.of(IntStream.concat(
                        parent.tours().stream().flatMapToInt(tour -> Arrays.stream(tour.requests())),
                        Arrays.stream(unserved.toArray()))
                .filter(unserved::contains)
                .distinct()
                .toArray());
    }

    /** Moves a request, served or not, to its cheapest place if that improves the draft, which must be committed. */
    public static boolean relocate(OperatorContext context, int request) {
        context.draft.remove(request);
        if (context.draft.unserved().contains(request)) {
            context.inserter.insert(request, Inserter.WHOLE_FLEET);
        }
        return Repairs.keepIfBetter(context.draft);
    }

    /** The route's stops with a request in the given gaps. The route itself is unchanged. */
    public static int[] stopsWith(OperatorContext context, DraftRoute route, int request, int firstGap, int lastGap) {
        StopTable table = context.problem.stops;
        int[] stops = Arrays.copyOf(route.stops(), route.size() + table.stopCount(request));
        stops[route.size()] = StopTable.first(request);
        Sequences.move(stops, route.size(), firstGap);
        if (table.isPair(request)) {
            stops[route.size() + 1] = table.last(request);
            Sequences.move(stops, route.size() + 1, lastGap + 1);
        }
        context.draft.effort.add(4);
        return stops;
    }

    /** Whether the route's vehicle could serve these stops instead. */
    public static boolean isValid(OperatorContext context, DraftRoute route, int[] stops) {
        return context.sequences.cost(route, stops, SequenceCheck.REJECTED) != SequenceCheck.REJECTED;
    }

    /** Whether a parent's tour may bring the request along: no earlier tour did, or a pin ties it to this one. */
    public static boolean isInheritable(OperatorContext context, int request) {
        return context.draft.unserved().contains(request) || context.problem.isBound(request);
    }

    /** A vehicle that can take a parent's tour without losing a request: its own, one of its kind, or none. */
    public static int vacantVehicle(OperatorContext context, Tour tour) {
        return context.freeRequests(tour.vehicle).isEmpty()
                ? tour.vehicle
                : context.draft.idleVehicle(context.problem.kindOf(tour.vehicle));
    }
}
