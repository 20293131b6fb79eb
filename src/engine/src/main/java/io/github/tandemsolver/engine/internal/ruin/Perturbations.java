package io.github.tandemsolver.engine.internal.ruin;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.collection.Sequences;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Random edits that reach plans which greedy insertion cannot: requests that are valid or worth a vehicle only together,
 * and a new place for the delivery of a pinned pickup.
 */
final class Perturbations {
    private static final int MOST_FORCED = 5;

    private final Draft draft;
    private final RandomGenerator random;
    private final IntList carriedDeliveries = new IntList();
    private final double forceRate;

    private final double redeliverRate;

    Perturbations(Draft draft, RandomGenerator random) {
        this.draft = draft;
        this.random = random;
        IndexedProblem problem = draft.problem;
        for (int request = 0; request < problem.requestCount; request++) {
            if (problem.isBound(request) && problem.stops.isPair(request)) {
                DraftRoute route = draft.route(problem.boundTo(request));
                if (route.positionOf(problem.stops.last(request)) > route.kind.pinned) {
                    carriedDeliveries.add(problem.stops.last(request));
                }
            }
        }
        // Blind edits pay on tiny problems, where they soon cover every plan, and hardly ever on large ones.
        double requests = Math.max(1, problem.requestCount);
        forceRate = Math.min(0.4, 15 / (requests * requests));
        redeliverRate = Math.min(0.5, carriedDeliveries.size() / requests);
    }

    /** Makes each kind of perturbation at its rate. The draft may be left with broken routes. */
    void perhapsPerturb() {
        if (redeliverRate > 0 && random.nextDouble() < redeliverRate) {
            do {
                redeliver(carriedDeliveries.pick(random));
            } while (random.nextBoolean());
        }

        if (random.nextDouble() < forceRate) {
            int vehicle = randomVehicle();
            int count = 0;
            do {
                force(vehicle);
            } while (++count < MOST_FORCED && random.nextInt(3) > 0);
        }
    }

    private int randomVehicle() {
        List<VehicleKind> kinds = draft.problem.kinds;
        int idle = draft.idleVehicle(kinds.get(random.nextInt(kinds.size())));
        return draft.used().isEmpty() || (idle != Draft.NONE && random.nextBoolean())
                ? idle
                : draft.used().pick(random);
    }

    private void force(int vehicle) {
        if (!draft.unserved().isEmpty()) {
            int request = draft.unserved().pick(random);
            DraftRoute route = draft.route(vehicle);
            int one = random.nextInt(route.kind.pinned, route.size() + 1);
            int other = random.nextInt(route.kind.pinned, route.size() + 1);
            if (route.kind.mayTake(request)) {
                draft.insert(
                        request,
                        vehicle,
                        draft.problem.stops.isPair(request) ? Math.min(one, other) : one,
                        Math.max(one, other));
            }
        }
    }

    private void redeliver(int delivery) {
        DraftRoute route = draft.route(draft.problem.boundTo(StopTable.requestOf(delivery)));
        int[] stops = route.stops();
        Sequences.move(stops, route.positionOf(delivery) - 1, random.nextInt(route.kind.pinned, stops.length));
        draft.assign(route.vehicle, stops);
    }
}
