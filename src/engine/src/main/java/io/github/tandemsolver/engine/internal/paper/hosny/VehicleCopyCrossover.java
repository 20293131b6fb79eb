package io.github.tandemsolver.engine.internal.paper.hosny;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.internal.operator.CrossoverOperator;
import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import java.util.Arrays;
import java.util.Comparator;

/** VCX: the mother's fullest routes stay as they are; the other requests form new routes in the father's order. */
final class VehicleCopyCrossover implements CrossoverOperator {
    @Override
    public void cross(OperatorContext context, Solution mother, Solution father) {
        int quarter = (mother.vehicles() + 3) / 4;
        int copied = context.random.nextInt(quarter, Math.max(quarter, mother.vehicles() / 2) + 1);
        int[] emptied = keepBest(context, mother, copied);
        int[] pinned =
                Arrays.stream(emptied).filter(context.draft.used()::contains).toArray();
        SequentialConstruction.place(
                context, DraftEdits.poolInOrderOf(context, father).toArray(), pinned);
    }

    /** Ranks by more stops, then less distance. Empties the other vehicles, and returns them. */
    static int[] keepBest(OperatorContext context, Solution mother, int count) {
        int[] others = mother.tours().stream()
                .sorted(Comparator.comparingInt(Tour::size)
                        .reversed()
                        .thenComparingLong(tour -> context.measurer.measure(tour, Criterion.DISTANCE)))
                .skip(count)
                .mapToInt(tour -> tour.vehicle)
                .toArray();
        Arrays.stream(others).forEach(context.draft::clear);
        return others;
    }
}
