package io.github.tandemsolver.engine.internal.plan;

import io.github.tandemsolver.engine.internal.collection.IndexSet;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import java.util.function.IntPredicate;

/** Which vehicle has each request of a {@link Draft}, and what the unserved ones lose. Changes can be undone. */
final class Assignments {
    /** By request. */
    final int[] vehicleOf;

    final IndexSet unserved;
    final IndexSet missing;

    private final IndexedProblem problem;
    private final Totals totals;
    private final IntList setAside = new IntList();
    /** Pairs of a request and the vehicle that it was on before. */
    private final IntList moves = new IntList();

    Assignments(IndexedProblem problem, Totals totals) {
        this.problem = problem;
        this.totals = totals;
        vehicleOf = new int[problem.requestCount];
        unserved = new IndexSet(problem.requestCount);
        missing = problem.hasPrizes ? new IndexSet(problem.requestCount) : unserved;
        for (int request = 0; request < problem.requestCount; request++) {
            if (problem.isHopeless(request)) {
                vehicleOf[request] = Draft.NONE;
                totals.countPrize(problem.prizeOf(request), 1);
            } else {
                place(request, Draft.NONE);
            }
        }
    }

    int vehicleOfRelated(int request) {
        int found = Draft.NONE;
        for (int[] group : problem.related.groupsOf(request)) {
            for (int other : group) {
                if (other != request && vehicleOf[other] != Draft.NONE) {
                    found = (found == Draft.NONE || found == vehicleOf[other]) ? vehicleOf[other] : Draft.SEVERAL;
                    break;
                }
            }
        }
        return found;
    }

    void move(int request, int vehicle) {
        if (vehicleOf[request] != vehicle) {
            moves.add(request);
            moves.add(vehicleOf[request]);
            place(request, vehicle);
        }
    }

    void undoMoves() {
        for (int i = moves.size() - 2; i >= 0; i -= 2) {
            place(moves.get(i), moves.get(i + 1));
        }
    }

    void forgetMoves() {
        moves.clear();
    }

    void setAside(IntPredicate isHidden) {
        for (int request : unserved.toArray()) {
            if (isHidden.test(request)) {
                setAside.add(request);
                unlist(request);
            }
        }
    }

    void takeBackAll() {
        while (!setAside.isEmpty()) {
            listUnserved(setAside.swapRemove(0));
        }
    }

    private void place(int request, int vehicle) {
        if (vehicle == Draft.NONE) {
            if (unserved.add(request)) {
                countUnserved(request, 1);
            }
        } else if (unserved.remove(request)) {
            countUnserved(request, -1);
        }
        vehicleOf[request] = vehicle;
    }

    private void countUnserved(int request, int sign) {
        if (problem.hasPrizes && problem.isOptional(request)) {
            totals.countPrize(problem.prizeOf(request), sign);
            return;
        }
        totals.countUnserved(problem.priorityOf(request), problem.stops.stopCount(request), sign);
        // Without prizes, the two sets are one.
        if (problem.hasPrizes && sign > 0) {
            missing.add(request);
        } else if (problem.hasPrizes) {
            missing.remove(request);
        }
    }

    private void unlist(int request) {
        unserved.remove(request);
        missing.remove(request);
    }

    private void listUnserved(int request) {
        unserved.add(request);
        if (!problem.isOptional(request)) {
            missing.add(request);
        }
    }
}
