package io.github.tandemsolver.engine.internal.paper.denysova;

import io.github.tandemsolver.engine.internal.collection.IndexSet;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.operator.CrossoverOperator;
import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * PB and TSPB: builds the child stop by stop. The next stop is the nearest that is beside the last one in a parent;
 * failing that, the one with most pheromone for its distance. Cheapest insertion serves the remaining requests.
 */
final class PheromoneCrossover implements CrossoverOperator {
    private static final double RANDOM_PICK_RATE = 0.05;

    private final Trails trails = new Trails();
    private final double portionInserted;

    /** Stops building when only this portion of the requests is left. */
    PheromoneCrossover(double portionInserted) {
        this.portionInserted = portionInserted;
    }

    @Override
    public void learn(Solution best) {
        trails.lay(best);
    }

    @Override
    public void cross(OperatorContext context, Solution mother, Solution father) {
        build(context, mother, father);
        Insertion.CHEAPEST.apply(context);
    }

    void build(OperatorContext context, Solution mother, Solution father) {
        context.draft.load(context.pinned);
        IndexSet unserved = context.draft.unserved();
        List<int[]> adjacency =
                List.of(mother.successors(), predecessors(mother), father.successors(), predecessors(father));
        int[] seeds = DraftEdits.shuffledPool(context).toArray();
        int toLeave = (int) (portionInserted * seeds.length);
        for (int vehicle : context.draft.used().toArray()) {
            grow(context, vehicle, adjacency, toLeave);
        }
        for (int seed : seeds) {
            int vehicle = unserved.size() > toLeave && unserved.contains(seed) ? context.openRoute(seed) : Draft.NONE;
            if (vehicle != Draft.NONE) {
                grow(context, vehicle, adjacency, toLeave);
            }
        }
    }

    private void grow(OperatorContext context, int vehicle, List<int[]> adjacency, int toLeave) {
        GrowingRoute route = new GrowingRoute(context, vehicle);
        boolean growing = true;
        while (growing && context.draft.unserved().size() > toLeave) {
            growing = followParents(route, adjacency) || followTrails(route, context.random);
        }
    }

    private static boolean followParents(GrowingRoute route, List<int[]> adjacency) {
        IntList neighbours = new IntList();
        for (int[] beside : adjacency) {
            if (beside[route.lastStop()] >= 0) {
                neighbours.add(beside[route.lastStop()]);
            }
        }
        return route.extend(neighbours, stop -> (double) -route.distanceTo(stop));
    }

    private boolean followTrails(GrowingRoute route, RandomGenerator random) {
        return route.extend(
                route.candidates(),
                random.nextDouble() < RANDOM_PICK_RATE
                        ? stop -> random.nextDouble()
                        : stop -> trails.between(route.lastStop(), stop) / (double) route.distanceTo(stop));
    }

    private static int[] predecessors(Solution parent) {
        int[] before = new int[2 * parent.problem().requestCount];
        Arrays.fill(before, -1);
        for (Tour tour : parent.tours()) {
            for (int i = 1; i < tour.size(); i++) {
                before[tour.stop(i)] = tour.stop(i - 1);
            }
        }
        return before;
    }
}
