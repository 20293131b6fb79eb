package io.github.tandemsolver.engine.internal.steering;

import io.github.tandemsolver.engine.internal.insertion.Veto;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Learns from a judge's verdicts which requests may not share a route, and which may not be on which vehicle. Each such
 * link has a chance of being forbidden. A plan that fails shares the blame among its new links by Bayes' rule, and one
 * that passes clears them. Links that are more likely forbidden than not are vetoed.
 */
final class ConflictLearner implements Veto {
    private static final float PRIOR = 0.02f;
    /** The chance that a plan fails for a reason that is no link. */
    private static final double OTHER_CAUSE = 0.05;

    private static final float LEAST = 1e-4f;
    private static final float MOST = 0.995f;
    /** Bounds the memory. What is forgotten is learnt again if it matters. */
    private static final int MOST_LINKS = 1_000_000;

    private final int requests;
    /** A link is a request and a partner: another request, or a vehicle numbered after the requests. */
    private final Map<Long, Float> chances = new HashMap<>();

    private final BitSet[] vetoed;

    ConflictLearner(IndexedProblem problem) {
        requests = problem.requestCount;
        vetoed = new BitSet[requests];
        Arrays.setAll(vetoed, request -> new BitSet(0));
    }

    @Override
    public boolean forbids(DraftRoute route, int request) {
        BitSet partners = vetoed[request];
        if (partners.isEmpty()) {
            return false;
        }
        for (int position = 1; position <= route.size(); position++) {
            if (partners.get(StopTable.requestOf(route.stopAt(position)))) {
                return true;
            }
        }
        return partners.get(requests + route.vehicle);
    }

    /** One of the links that only the failed solution has is probably forbidden. */
    void blame(Solution failed, Solution passed) {
        List<Long> links = linksOnlyIn(failed, passed);
        double allInnocent = 1 - OTHER_CAUSE;
        for (long link : links) {
            allInnocent *= 1 - chanceOf(link);
        }
        for (long link : links) {
            setChance(link, chanceOf(link) / (1 - allInnocent));
        }
    }

    /** Multiplies the odds of the links that only the first solution has. */
    void clear(Solution passed, Solution before, double factor) {
        for (long link : linksOnlyIn(passed, before)) {
            double odds = factor * chanceOf(link) / (1 - chanceOf(link));
            setChance(link, odds / (1 + odds));
        }
    }

    private List<Long> linksOnlyIn(Solution solution, Solution other) {
        Set<Tour> shared = new HashSet<>(solution.tours());
        int[] otherVehicle = new int[requests];
        Arrays.fill(otherVehicle, Draft.NONE);
        for (Tour tour : other.tours()) {
            if (!shared.remove(tour)) {
                Arrays.stream(tour.requests()).forEach(request -> otherVehicle[request] = tour.vehicle);
            }
        }
        List<Long> links = new ArrayList<>();
        for (Tour tour : solution.tours()) {
            int[] aboard = shared.contains(tour) ? tour.requests() : new int[0];
            for (int i = 0; i < aboard.length; i++) {
                int was = otherVehicle[aboard[i]];
                if (was != tour.vehicle) {
                    links.add(link(aboard[i], requests + tour.vehicle));
                }
                for (int j = 0; j < i; j++) {
                    if (was == Draft.NONE || was != otherVehicle[aboard[j]]) {
                        links.add(link(aboard[i], aboard[j]));
                    }
                }
            }
        }
        return links;
    }

    private static long link(int one, int other) {
        // The multiplier keeps the two halves from cancelling in Long.hashCode.
        return Math.min(one, other) * (long) Integer.MAX_VALUE + Math.max(one, other);
    }

    private float chanceOf(long link) {
        return chances.getOrDefault(link, PRIOR);
    }

    private void setChance(long link, double chance) {
        if (chances.size() >= MOST_LINKS) {
            chances.values().removeIf(known -> known <= 0.5);
        }
        chances.put(link, Math.max(LEAST, Math.min(MOST, (float) chance)));
        int request = (int) (link / Integer.MAX_VALUE);
        int partner = (int) (link % Integer.MAX_VALUE);
        vetoed[request].set(partner, chance > 0.5);
        if (partner < requests) {
            vetoed[partner].set(request, chance > 0.5);
        }
    }
}
