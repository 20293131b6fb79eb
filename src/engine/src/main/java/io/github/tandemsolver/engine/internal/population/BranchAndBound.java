package io.github.tandemsolver.engine.internal.population;

import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Looks depth first for disjoint routes that cost less than a known plan. It branches on the request that has the fewest
 * routes left. A plan costs at least the prices of all requests and vehicles plus the reduced costs of its routes, which gives
 * the bound.
 */
final class BranchAndBound {
    /** A larger search would seldom end, and could run out of stack. */
    static final int MOST_REQUESTS = 400;
    /** For each request. */
    private static final int MOST_WORK = 30_000;
    /** Costs are whole numbers. */
    private static final double LEAST_GAIN = 0.5;

    private final Column[] columns;
    private final double[] duals;
    private final double[] forfeits;
    private final int[] vehiclesLeft;
    private final int words;
    /** By column, the set of its requests. */
    private final long[] members;
    /** By request: whether the branch has yet to decide about it. */
    private final boolean[] open;

    // By request, at the present node: how many routes serve it, and the least reduced cost that it must bear.
    private final int[] choices;
    private final double[] leastShare;

    private final List<Tour> chosen = new ArrayList<>();
    private List<Tour> best = List.of();
    private double upperBound;
    private long work;

    /**
     * @param sorted by their reduced costs at these duals
     * @param wanted the requests that must be on a route, or cost their forfeit
     * @param vehicles how many there are in all, and then of each kind
     */
    BranchAndBound(List<Column> sorted, double[] duals, boolean[] wanted, double[] forfeits, int[] vehicles) {
        columns = sorted.toArray(Column[]::new);
        this.duals = duals;
        this.forfeits = forfeits;
        vehiclesLeft = vehicles.clone();
        open = wanted.clone();
        words = (open.length + 63) / 64;
        members = new long[words * columns.length];
        choices = new int[open.length];
        leastShare = new double[open.length];
        for (int i = 0; i < columns.length; i++) {
            for (int request : columns[i].requests) {
                members[i * words + request / 64] |= 1L << request;
            }
        }
    }

    /** The cheapest routes that it finds below this cost; none if it finds no such. */
    List<Tour> cheaperThan(double cost, Effort effort) {
        upperBound = cost;
        double prices = 0;
        for (int i = 0; i < duals.length; i++) {
            prices += duals[i] * (i >= open.length ? vehiclesLeft[i - open.length] : open[i] ? 1 : 0);
        }
        branch(IntStream.range(0, columns.length).toArray(), columns.length, prices, 0);
        effort.add((int) (work / 4));
        return best;
    }

    private void branch(int[] candidates, int size, double bound, double cost) {
        survey(candidates, size);
        double shares = 0;
        double rebates = 0;
        int row = -1;
        for (int request = 0; request < open.length; request++) {
            if (open[request]) {
                shares += leastShare[request];
                rebates += Math.min(0, leastShare[request]);
                row = row < 0 || choices[request] < choices[row] ? request : row;
            }
        }
        if (row < 0 && cost < upperBound) {
            upperBound = cost;
            best = List.copyOf(chosen);
        }
        if (row >= 0 && bound + shares <= upperBound - LEAST_GAIN) {
            serve(row, candidates, size, bound, rebates, cost);
            leaveOut(row, candidates, size, bound, cost);
        }
    }

    private void survey(int[] candidates, int size) {
        Arrays.fill(choices, 0);
        Arrays.setAll(leastShare, request -> forfeits[request] - duals[request]);
        for (int i = 0; i < size; i++) {
            Column column = columns[candidates[i]];
            double share = column.reducedCost / column.requests.length;
            for (int request : column.requests) {
                choices[request]++;
                leastShare[request] = share < leastShare[request] ? share : leastShare[request];
            }
            work += column.requests.length;
        }
        work += open.length;
    }

    private void serve(int row, int[] candidates, int size, double bound, double rebates, double cost) {
        int[] rest = new int[size];
        for (int i = 0; i < size && hasTime() && vehiclesLeft[0] > 0; i++) {
            int taken = candidates[i];
            Column column = columns[taken];
            double room = upperBound - LEAST_GAIN - bound - rebates - column.reducedCost;
            if (room < 0) {
                return;
            }
            if (serves(taken, row) && vehiclesLeft[column.kind] > 0) {
                int count = 0;
                for (int j = 0; j < size && columns[candidates[j]].reducedCost <= room; j++) {
                    rest[count] = candidates[j];
                    count += areDisjoint(taken, candidates[j]) ? 1 : 0;
                    work += words;
                }
                choose(column, true);
                branch(rest, count, bound + column.reducedCost, cost + (double) column.tour.cost);
                choose(column, false);
            }
        }
    }

    private void leaveOut(int row, int[] candidates, int size, double bound, double cost) {
        if (hasTime() && cost + forfeits[row] < upperBound) {
            int[] rest = Arrays.stream(candidates, 0, size)
                    .filter(column -> !serves(column, row))
                    .toArray();
            open[row] = false;
            branch(rest, rest.length, bound + forfeits[row] - duals[row], cost + forfeits[row]);
            open[row] = true;
        }
    }

    private boolean hasTime() {
        return work < (long) MOST_WORK * open.length;
    }

    private boolean serves(int column, int request) {
        return (members[column * words + request / 64] >>> request & 1) != 0;
    }

    private boolean areDisjoint(int one, int other) {
        long shared = 0;
        for (int word = 0; word < words; word++) {
            shared |= members[one * words + word] & members[other * words + word];
        }
        return shared == 0;
    }

    private void choose(Column column, boolean isChosen) {
        vehiclesLeft[0] += isChosen ? -1 : 1;
        vehiclesLeft[column.kind] += isChosen ? -1 : 1;
        for (int request : column.requests) {
            open[request] = !isChosen;
        }
        if (isChosen) {
            chosen.add(column.tour);
        } else {
            chosen.remove(chosen.size() - 1);
        }
    }
}
