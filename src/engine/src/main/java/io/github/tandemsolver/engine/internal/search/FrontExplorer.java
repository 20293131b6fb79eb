package io.github.tandemsolver.engine.internal.search;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.insertion.Inserter;
import io.github.tandemsolver.engine.internal.pareto.Archive;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.ruin.Ruin;
import io.github.tandemsolver.engine.internal.run.Cooling;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Works on the whole Pareto front. Each episode draws weights for the criteria and a fleet size, and anneals the member
 * that suits the weights best. Every plan that it meets on the way is offered to the archive.
 */
final class FrontExplorer {
    private static final int BATCH = 16;
    private static final int ITERATIONS_PER_REQUEST = 40;
    private static final int LONGEST_EPISODE = 10_000;
    private static final double HOT = 0.5;
    private static final double COLD = 0.01;
    private static final double NEW_ROUTE_RATE = 0.1;

    private final Archive archive;
    private final Function<Solution, long[]> report;
    private final Ruin ruin;
    private final Draft draft;
    private final RandomGenerator random;
    private final boolean tradesService;
    private final double[] weights;
    private @Nullable Cooling cooling;
    private long iterations;
    private int fleet;
    private double skipRate;
    private double current;

    /** The function offers a solution to the archive and returns its values. */
    FrontExplorer(SearchContext context, Function<Solution, long[]> report) {
        this.report = report;
        archive = context.archive();
        random = context.random();
        ruin = new Ruin(context.start(), context.effort(), random);
        ruin.inserter.letIdleVehiclesCompete();
        draft = ruin.draft;
        tradesService = archive.criteria().contains(Criterion.DEMAND);
        weights = new double[archive.criteria().size()];
    }

    void step() {
        if (archive.entries().isEmpty()) {
            return;
        }
        if (cooling == null || cooling.isOver()) {
            cooling = startEpisode();
        }
        double temperature = cooling.temperature();
        for (int i = 0; i < BATCH; i++) {
            iterate(temperature);
        }
        iterations += BATCH;
    }

    private Cooling startEpisode() {
        List<Archive.Entry> members = archive.entries();
        drawWeights(members);
        Archive.Entry start = random.nextInt(4) == 0
                ? members.get(random.nextInt(members.size()))
                : Collections.min(members, Comparator.comparingDouble(member -> weighted(member.minimised())));
        draft.load(start.solution);
        // Weights alone would never accept the first, poor, plan with another vehicle, so the fleet is a limit instead.
        int vehicles = archive.criteria().indexOf(Criterion.VEHICLES);
        fleet = vehicles < 0 ? Inserter.WHOLE_FLEET : start.solution.vehicles() + random.nextInt(3);
        if (vehicles >= 0) {
            weights[vehicles] = 0;
        }
        skipRate = tradesService && random.nextBoolean() ? random.nextDouble() : 0;
        // Insertion minds cost only; blinking lets it stumble on places that are good for the other criteria.
        ruin.inserter.blinkRate(0.01 + 0.3 * Math.pow(random.nextDouble(), 3));
        long[] values = start.minimised();
        current = weighted(values);
        double perStop = (weighted(Arrays.stream(values).map(Math::abs).toArray()) + 1e-9)
                / draft.problem.source.stops().size();
        long length = Math.min(LONGEST_EPISODE, (long) ITERATIONS_PER_REQUEST * draft.problem.requestCount);
        return new Cooling(() -> iterations, length, HOT * perStop, COLD * perStop);
    }

    /** Cubing makes lopsided weights common, so the ends of the front get their share. */
    private void drawWeights(List<Archive.Entry> members) {
        for (int i = 0; i < weights.length; i++) {
            int axis = i;
            long[] sorted = members.stream()
                    .mapToLong(member -> member.minimised()[axis])
                    .sorted()
                    .toArray();
            double range = (double) (sorted[sorted.length - 1] - sorted[0]);
            weights[i] = Math.pow(1 - random.nextDouble(), 3) / (range + 0.05 * Math.abs(sorted[0]) + 1);
        }
    }

    private void iterate(double temperature) {
        IntList queue = ruin.ruin();
        for (int i = 0; i < queue.size(); i++) {
            boolean alone = i == 0
                    && draft.used().size() < fleet
                    && random.nextDouble() < NEW_ROUTE_RATE
                    && ruin.inserter.insertAlone(queue.get(i));
            if (!alone && random.nextDouble() >= skipRate) {
                ruin.inserter.insert(queue.get(i), fleet);
            }
        }
        boolean eligible = draft.totals().brokenRoutes() == 0
                && (tradesService || draft.totals().compareService(draft.committed()) <= 0);
        double value = eligible ? weighted(report.apply(draft.snapshot())) : Double.POSITIVE_INFINITY;
        if (draft.used().size() <= fleet && value <= current - temperature * Math.log(1 - random.nextDouble())) {
            draft.commit();
            current = value;
        } else {
            draft.rollback();
        }
    }

    private double weighted(long[] values) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights[i] * values[i];
        }
        return sum;
    }
}
