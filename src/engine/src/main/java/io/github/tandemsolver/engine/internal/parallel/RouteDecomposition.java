package io.github.tandemsolver.engine.internal.parallel;

import io.github.tandemsolver.engine.internal.annealing.Annealer;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * Makes one run of annealing out of those of several islands. For a slice, each works on its own part of the same
 * plan. The parts share no vehicle and no request, so their changes always fit together.
 */
public final class RouteDecomposition {
    /** Among fewer, a request has too few places to go. */
    private static final int LEAST_ROUTES = 4;

    /** Stops per part. With fewer, each thread does better with a whole run of its own. */
    private static final int LEAST_STOPS = 150;

    private final int mostParts;
    private final Draft draft;
    private final RandomGenerator random;
    private List<Annealer> members = List.of();
    private List<BitSet> parts = List.of();

    RouteDecomposition(IndexedProblem problem, RandomGenerator random) {
        this(problem, problem.source.stops().size() / LEAST_STOPS, random);
    }

    RouteDecomposition(IndexedProblem problem, int mostParts, RandomGenerator random) {
        this.mostParts = mostParts;
        draft = new Draft(problem, new Effort());
        this.random = random;
    }

    /**
     * Joins the last slice's work, and shares the plan out anew.
     *
     * @param available annealers that are in a long run
     * @param report takes the best plan of the last slice
     */
    void meet(List<Annealer> available, Consumer<Solution> report) {
        List<Solution> plans = new ArrayList<>();
        // One that has started another run meanwhile may have changed any route.
        boolean intact = !members.isEmpty() && members.stream().allMatch(Annealer::isConfined);
        if (intact) {
            report.accept(join(Annealer::best));
            plans.add(join(Annealer::current));
        }
        List<Annealer> joined = intact ? members : List.of();
        members.forEach(Annealer::leavePart);
        members = List.of();
        if (available.size() < 2) {
            return;
        }
        // Whoever is new may bring a better plan. A member's own, with the others' routes out of date, must not count.
        available.stream()
                .filter(annealer -> !joined.contains(annealer))
                .forEach(annealer -> plans.add(annealer.current()));
        share(Collections.min(plans, Solution::compareRank), available);
    }

    private void share(Solution plan, List<Annealer> available) {
        int size = Math.min(Math.min(available.size(), mostParts), plan.vehicles() / LEAST_ROUTES);
        if (size >= 2) {
            members = available.subList(0, size);
            parts = RoutePartition.of(plan, size, random);
            for (int i = 0; i < size; i++) {
                members.get(i).continueWithin(plan, parts.get(i));
            }
        }
    }

    private Solution join(Function<Annealer, Solution> planOf) {
        List<Tour> tours = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            BitSet part = parts.get(i);
            planOf.apply(members.get(i)).tours().stream()
                    .filter(tour -> part.get(tour.vehicle))
                    .forEach(tours::add);
        }
        draft.load(tours);
        return draft.snapshot();
    }
}
