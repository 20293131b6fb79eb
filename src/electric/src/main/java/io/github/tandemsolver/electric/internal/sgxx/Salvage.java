package io.github.tandemsolver.electric.internal.sgxx;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricTour;
import io.github.tandemsolver.electric.internal.search.NumberedProblem;
import io.github.tandemsolver.electric.internal.search.Trip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Between plans and individuals: what can be kept of a plan, and what is valid of an individual. */
final class Salvage {
    /** The first quarter of the late requests goes at a time, since that may bring the others in on time. */
    private static final int SHARE = 4;

    private final OperatorContext context;

    Salvage(OperatorContext context) {
        this.context = context;
    }

    /** The plan's tours on their vehicles, or else its whole requests less those that break more than a time limit. */
    Individual read(ElectricPlan plan) {
        List<Trip> trips = new ArrayList<>();
        Map<Trip, Integer> vehicles = new HashMap<>();
        plan.tours().stream()
                .sorted(Comparator.comparingLong(ElectricTour::start))
                .forEach(tour -> {
                    Trip trip = context.trip(tour.stops().stream()
                            .mapToInt(context.network::indexOf)
                            .toArray());
                    trips.add(trip);
                    vehicles.put(trip, tour.vehicle());
                });
        int[] holder = context.holders(trips);
        List<Trip> whole = context.withoutRequests(trips, request -> !Insertion.isWhole(holder, request));
        new Removal(context).breakLoops(whole);
        return requireNonNull(Individual.of(context, context.shed(whole), vehicles));
    }

    /** Leaves out late requests, and then the last ones of vehicles that drive too long, until the rest is feasible. */
    Individual trim(Individual individual) {
        Individual rest = individual;
        while (!rest.isFeasible()) {
            int[] late = rest.lateRequests();
            BitSet goes = late.length == 0 ? beyondDrivingLimit(rest) : new BitSet();
            Arrays.stream(late).limit(1 + late.length / SHARE).forEach(goes::set);
            rest = requireNonNull(
                    rest.changedTo(context, context.shed(context.withoutRequests(rest.trips, goes::get))));
        }
        return rest;
    }

    private BitSet beyondDrivingLimit(Individual individual) {
        BitSet requests = new BitSet();
        long[] driven = new long[context.problem.vehicles()];
        for (int i = 0; i < individual.trips.size(); i++) {
            Trip trip = individual.trips.get(i);
            driven[individual.vehicle[i]] += trip.duration;
            if (driven[individual.vehicle[i]] > context.problem.drivingLimit()) {
                requests.set(NumberedProblem.requestOf(trip.stopAt(trip.size)));
            }
        }
        return requests;
    }
}
