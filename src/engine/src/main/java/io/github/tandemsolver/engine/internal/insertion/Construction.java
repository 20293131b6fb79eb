package io.github.tandemsolver.engine.internal.insertion;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Builds a first plan. */
public final class Construction {
    /** Regret insertion takes time in the square of the number of requests. */
    private static final int MOST_FOR_REGRET = 250;

    private static final int LEAST_FOR_SAVINGS = 50;

    /** Savings are tried for the capacities of several kinds of vehicle, up to so many requests in all. */
    private static final int SAVINGS_REQUESTS = 5_000;

    private static final int SAVINGS_KINDS = 5;

    /** A route that grows to this many stops is likely to take far more. */
    private static final int LONG_ROUTE = 500;

    private Construction() {}

    /** Keeps what is valid in the plan, and inserts what it leaves unserved. */
    public static Solution complete(Plan plan, RandomGenerator random) {
        Draft draft = new Draft(new IndexedProblem(plan), new Effort());
        Repairs.salvage(draft, plan);
        return complete(draft, random);
    }

    public static Solution complete(Draft draft, RandomGenerator random) {
        IndexedProblem problem = draft.problem;
        boolean prioritised = IntStream.range(0, problem.requestCount)
                .anyMatch(request -> problem.priorityOf(request) > 0 || problem.isOptional(request));
        if (!prioritised && draft.unserved().size() >= LEAST_FOR_SAVINGS && Savings.suits(draft)) {
            draft.load(bySavings(draft, random));
        } else {
            insertUnserved(draft, prioritised, random);
        }
        Repairs.dropUnprofitable(draft);
        return draft.snapshot();
    }

    private static Solution bySavings(Draft draft, RandomGenerator random) {
        Map<Long, VehicleKind> byCapacity = new TreeMap<>(Comparator.reverseOrder());
        draft.problem.kinds.forEach(kind -> byCapacity.putIfAbsent(kind.capacity[0], kind));
        int tries = Math.max(1, Math.min(SAVINGS_KINDS, SAVINGS_REQUESTS / draft.problem.requestCount));
        List<Solution> plans = new ArrayList<>();
        for (VehicleKind kind : byCapacity.values().stream().limit(tries).toList()) {
            draft.load(List.of());
            new Savings(draft, kind).build();
            Repairs.mend(draft);
            insertUnserved(draft, false, random);
            plans.add(draft.snapshot());
        }
        return Collections.min(plans, Solution::compareRank);
    }

    private static void insertUnserved(Draft draft, boolean prioritised, RandomGenerator random) {
        Inserter inserter = new Inserter(draft, random);
        IntList waiting = IntList.of(draft.unserved().toArray());
        if (waiting.size() <= MOST_FOR_REGRET && !prioritised) {
            new RegretInserter(draft, inserter, random).insertAll(waiting.toArray(), 1, Inserter.WHOLE_FLEET);
            return;
        }
        new InsertionOrders(draft.problem).hardestFirst(waiting);
        // Bulk insertion minds no priority, and would be tried in vain on each route of a large fleet.
        boolean mayFill = !prioritised;
        for (int request : waiting.toArray()) {
            if (draft.vehicleOf(request) == Draft.NONE
                    && inserter.insert(request, Inserter.WHOLE_FLEET)
                    && mayFill
                    && draft.route(draft.vehicleOf(request)).size() >= LONG_ROUTE) {
                BulkInsertion.fill(draft, draft.vehicleOf(request), random);
                mayFill = false;
            }
        }
    }
}
