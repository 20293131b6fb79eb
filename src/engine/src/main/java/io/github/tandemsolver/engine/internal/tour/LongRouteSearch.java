package io.github.tandemsolver.engine.internal.tour;

import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * Improves the order of long routes without windows, each on its own. There, an insertion walks thousands of gaps, while a
 * move of {@link ThreeOpt} looks at a few neighbours.
 */
public final class LongRouteSearch {
    private static final int LEAST_STOPS = 50;

    /** With routes of this many stops, annealing keeps only its least share of the time. */
    private static final double VERY_LONG = 200;

    private static final double SHARE_ALONE = 0.95;
    private static final double SHARE_IN_FLEET = 0.4;

    /** A step's effort, for each stop of the route. Reading the route back costs about a twentieth of it. */
    private static final int EFFORT_PER_STOP = 200;

    /** Other rules that refuse so many shorter orders are likely to refuse all. */
    private static final int MOST_REFUSALS = 5;

    private final Draft draft;
    private final RandomGenerator random;
    private final Map<Integer, Progress> byVehicle = new HashMap<>();
    private int refusals;

    public LongRouteSearch(IndexedProblem problem, Effort effort, RandomGenerator random) {
        draft = new Draft(problem, effort);
        this.random = random;
    }

    /** The share of a search's time that this is worth, for plans like the given one. */
    public static double shareFor(Solution plan) {
        StopTable stops = plan.problem().stops;
        if (stops.hasWindows || !stops.isOneWay) {
            return 0;
        }
        double weighted = longRoutes(plan).stream()
                .mapToDouble(tour -> tour.size() * Math.min(1, tour.size() / VERY_LONG))
                .sum();
        return (plan.problem().vehicleCount == 1 ? SHARE_ALONE : SHARE_IN_FLEET)
                * weighted
                / Math.max(1, plan.problem().requestCount);
    }

    public boolean canImprove(Solution plan) {
        return refusals < MOST_REFUSALS && !longRoutes(plan).isEmpty();
    }

    /** Works on one route of a plan that it {@linkplain #canImprove can improve}. The result is no worse. */
    public Solution step(Solution plan) {
        List<Tour> tours = longRoutes(plan);
        Tour tour = tours.get(random.nextInt(tours.size()));
        Progress known = byVehicle.remove(tour.vehicle);
        ThreeOpt search = known != null && known.tour.equals(tour)
                ? known.search
                : new ThreeOpt(draft.problem, tour, draft.effort, random);
        search.advance((long) EFFORT_PER_STOP * tour.size());
        int[] stops = search.stops();
        draft.load(plan);
        draft.assign(tour.vehicle, stops);
        draft.settle();
        if (draft.hasNewlyBrokenRoute() || plan.isBetterThan(draft.totals())) {
            refusals++;
            draft.rollback();
            return plan;
        }
        if (!draft.totals().isBetterThan(plan)) {
            byVehicle.put(tour.vehicle, new Progress(search, tour));
            draft.rollback();
            return plan;
        }
        draft.commit();
        Solution better = draft.snapshot();
        better.tours().stream()
                .filter(each -> each.vehicle == tour.vehicle)
                .forEach(each -> byVehicle.put(each.vehicle, new Progress(search, each)));
        return better;
    }

    private static List<Tour> longRoutes(Solution plan) {
        return plan.tours().stream()
                .filter(tour -> tour.size() - plan.problem().kindOf(tour.vehicle).pinned >= LEAST_STOPS)
                .toList();
    }

    /** A search that goes on for as long as the plan has this tour. */
    private record Progress(ThreeOpt search, Tour tour) {}
}
