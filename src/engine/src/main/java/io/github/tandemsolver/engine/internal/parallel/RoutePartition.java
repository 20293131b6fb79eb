package io.github.tandemsolver.engine.internal.parallel;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;

/** Shares a fleet out into groups of routes that lie near each other. The borders fall elsewhere each time. */
public final class RoutePartition {
    private final IndexedProblem problem;
    private final Matrix distances;
    private final RandomGenerator random;
    private final List<BitSet> parts = new ArrayList<>();

    private RoutePartition(IndexedProblem problem, RandomGenerator random) {
        this.problem = problem;
        this.random = random;
        distances = problem.source.vehicles().get(0).travel().distances();
    }

    /** Each vehicle, idle ones too, is in exactly one. The solution needs a route for each. */
    public static List<BitSet> of(Solution solution, int count, RandomGenerator random) {
        RoutePartition split = new RoutePartition(solution.problem(), random);
        split.bisect(solution.tours(), count);
        split.dealIdleVehicles();
        return split.parts;
    }

    /** Orders the routes by which of two random stops they are nearer to, and cuts that order. */
    private void bisect(List<Tour> tours, int count) {
        if (count == 1) {
            BitSet vehicles = new BitSet();
            tours.forEach(tour -> vehicles.set(tour.vehicle));
            parts.add(vehicles);
            return;
        }
        int here = randomLocation(tours);
        int there = randomLocation(tours);
        double[] leaning = new double[problem.vehicleCount];
        tours.forEach(tour -> leaning[tour.vehicle] = meanDistance(here, tour) - meanDistance(there, tour));
        List<Tour> ordered = tours.stream()
                .sorted(Comparator.comparingDouble(tour -> leaning[tour.vehicle]))
                .toList();
        int half = count / 2;
        int cut = (int) ((long) tours.size() * half / count);
        bisect(ordered.subList(0, cut), half);
        bisect(ordered.subList(cut, tours.size()), count - half);
    }

    private void dealIdleVehicles() {
        BitSet used = new BitSet();
        parts.forEach(used::or);
        int next = random.nextInt(parts.size());
        for (VehicleKind kind : problem.kinds) {
            for (int i = 0; i < kind.members.size(); i++) {
                if (!used.get(kind.members.get(i))) {
                    parts.get(next++ % parts.size()).set(kind.members.get(i));
                }
            }
        }
    }

    private int randomLocation(List<Tour> tours) {
        Tour tour = tours.get(random.nextInt(tours.size()));
        return problem.stops.location[tour.stop(random.nextInt(tour.size()))];
    }

    private double meanDistance(int from, Tour tour) {
        double sum = 0;
        for (int i = 0; i < tour.size(); i++) {
            sum += (double) distances.get(from, problem.stops.location[tour.stop(i)]);
        }
        return sum / tour.size();
    }
}
