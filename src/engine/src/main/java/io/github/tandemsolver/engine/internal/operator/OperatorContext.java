package io.github.tandemsolver.engine.internal.operator;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.insertion.Inserter;
import io.github.tandemsolver.engine.internal.insertion.RegretInserter;
import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.insertion.RouteScanner;
import io.github.tandemsolver.engine.internal.insertion.SequenceCheck;
import io.github.tandemsolver.engine.internal.pareto.Measurer;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.random.RandomGenerator;

/** A draft and the tools that operators use on it. For one thread. */
public final class OperatorContext {
    public final IndexedProblem problem;
    public final Draft draft;
    public final Inserter inserter;
    public final RegretInserter regret;
    public final RouteScanner scanner;
    public final SequenceCheck sequences;
    public final Measurer measurer;
    public final RandomGenerator random;
    /** Only what is pinned or bound by a pin. */
    public final Solution pinned;

    public OperatorContext(Solution start, Effort effort, RandomGenerator random) {
        problem = start.problem();
        this.random = random;
        draft = new Draft(problem, effort);
        inserter = new Inserter(draft, random);
        regret = new RegretInserter(draft, inserter, random);
        scanner = new RouteScanner(draft, random);
        sequences = new SequenceCheck(draft);
        measurer = new Measurer(problem, effort);
        draft.load(start);
        for (int vehicle : draft.used().toArray()) {
            draft.clear(vehicle);
        }
        pinned = finish();
    }

    /** Mends what an operator left broken, commits, and returns the result. */
    public Solution finish() {
        Repairs.mend(draft);
        draft.commit();
        return draft.snapshot();
    }

    /** The requests that may leave a vehicle, in route order. */
    public IntList freeRequests(int vehicle) {
        IntList requests = new IntList();
        DraftRoute route = draft.route(vehicle);
        for (int position = 1; position <= route.size(); position++) {
            int stop = route.stopAt(position);
            if (!StopTable.isDelivery(stop) && !problem.isBound(StopTable.requestOf(stop))) {
                requests.add(StopTable.requestOf(stop));
            }
        }
        return requests;
    }

    /** Inserts an unserved request at its cheapest place in one route, and tells whether there is one. */
    public boolean insertInto(int request, int vehicle) {
        boolean found = scanner.scan(draft.route(vehicle), request, RouteScanner.UNLIMITED);
        if (found) {
            draft.insert(request, vehicle, scanner.firstGap(), scanner.lastGap());
        }
        return found;
    }

    /** Puts an unserved request alone on the idle vehicle that serves it cheapest. Returns that, or {@link Draft#NONE}. */
    public int openRoute(int request) {
        return inserter.insertAlone(request) ? draft.vehicleOf(request) : Draft.NONE;
    }

    /** Mends the draft, then inserts all unserved requests in random order, each at its cheapest place. */
    public void insertUnserved() {
        Repairs.mend(draft);
        IntList waiting = IntList.of(draft.unserved().toArray());
        waiting.shuffle(random);
        for (int i = 0; i < waiting.size(); i++) {
            inserter.insert(waiting.get(i), Inserter.WHOLE_FLEET);
        }
        if (problem.hasPrizes) {
            Repairs.dropUnprofitable(draft);
        }
    }

    /** Gives a vehicle its own stops in another order if that is valid and cheaper, and tells whether it did. */
    public boolean reorderIfCheaper(int vehicle, int[] stops) {
        DraftRoute route = draft.route(vehicle);
        boolean cheaper = sequences.cost(route, stops, route.cost()) < route.cost();
        if (cheaper) {
            draft.assign(vehicle, stops);
        }
        return cheaper;
    }
}
