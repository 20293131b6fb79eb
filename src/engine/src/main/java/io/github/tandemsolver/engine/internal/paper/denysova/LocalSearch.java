package io.github.tandemsolver.engine.internal.paper.denysova;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.insertion.RouteScanner;
import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The memetic algorithm's descent. It relocates each request and, with the stops nearest to it, tries to reverse the
 * stretch between them (2-opt), to exchange their routes' tails (2-opt*) and to swap their vehicles.
 */
final class LocalSearch {
    private static final int NEIGHBOURS = 12;

    private final OperatorContext context;
    private final Draft draft;

    LocalSearch(OperatorContext context) {
        this.context = context;
        draft = context.draft;
    }

    /** One pass over the requests in random order, taking every improvement. */
    Solution sweep(Solution solution) {
        draft.load(solution);
        IntList requests =
                IntList.of(IntStream.range(0, context.problem.requestCount).toArray());
        requests.shuffle(context.random);
        for (int request : requests.toArray()) {
            DraftEdits.relocate(context, request);
            int stop = context.problem.stops.last(request);
            int[] near = context.problem.neighbours.of(stop);
            for (int i = 0; i < Math.min(NEIGHBOURS, near.length); i++) {
                tryMoves(stop, near[i]);
            }
        }
        return context.finish();
    }

    private void tryMoves(int stop, int neighbour) {
        draft.effort.add(10);
        int vehicle = draft.vehicleOf(StopTable.requestOf(stop));
        int other = draft.vehicleOf(StopTable.requestOf(neighbour));
        if (vehicle == Draft.NONE || other == Draft.NONE) {
            return;
        }
        int cut = draft.route(vehicle).positionOf(stop);
        int otherCut = draft.route(other).positionOf(neighbour) - 1;
        if (vehicle == other) {
            reverse(vehicle, cut, otherCut);
        } else if (!exchangeTails(draft.route(vehicle), cut, draft.route(other), otherCut)) {
            swap(StopTable.requestOf(stop), StopTable.requestOf(neighbour));
        }
    }

    private void reverse(int vehicle, int from, int to) {
        if (from < to) {
            DraftRoute route = draft.route(vehicle);
            int[] stops = route.stops();
            for (int i = from; i <= to; i++) {
                stops[i] = route.stopAt(from + to - i + 1);
            }
            context.reorderIfCheaper(vehicle, stops);
            draft.commit();
        }
    }

    /** A cut through a pair leaves a delivery without its pickup, which the sequence check refuses. */
    private boolean exchangeTails(DraftRoute one, int cut, DraftRoute other, int otherCut) {
        if (cut < one.kind.pinned || otherCut < other.kind.pinned) {
            return false;
        }
        int[] first = splice(one, cut, other, otherCut);
        int[] second = splice(other, otherCut, one, cut);
        if (!DraftEdits.isValid(context, one, first) || !DraftEdits.isValid(context, other, second)) {
            return false;
        }
        draft.assign(one.vehicle, first);
        draft.assign(other.vehicle, second);
        return Repairs.keepIfBetter(draft);
    }

    private void swap(int request, int other) {
        int vehicle = draft.vehicleOf(request);
        int otherVehicle = draft.vehicleOf(other);
        if (draft.remove(other)
                && context.scanner.scan(draft.route(otherVehicle), request, RouteScanner.UNLIMITED)
                && draft.remove(request)) {
            draft.insert(request, otherVehicle, context.scanner.firstGap(), context.scanner.lastGap());
            context.insertInto(other, vehicle);
            Repairs.keepIfBetter(draft);
        } else {
            draft.rollback();
        }
    }

    private static int[] splice(DraftRoute head, int cut, DraftRoute tail, int tailCut) {
        int[] stops = new int[cut + tail.size() - tailCut];
        Arrays.setAll(stops, i -> i < cut ? head.stopAt(i + 1) : tail.stopAt(i - cut + tailCut + 1));
        return stops;
    }
}
