package io.github.tandemsolver.benchmark.internal.analysis;

import io.github.tandemsolver.benchmark.internal.Outcome;
import io.github.tandemsolver.benchmark.internal.Reference;
import io.github.tandemsolver.benchmark.internal.Table;
import io.github.tandemsolver.benchmark.internal.study.RunResult;
import io.github.tandemsolver.benchmark.internal.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Quantile;
import org.jspecify.annotations.Nullable;

/**
 * What the page shows of all instances together, or of one. Lists follow the order of {@code variants}, best first.
 * A missing value is null.
 *
 * @param coverage the C-metric of a row's variant over a column's
 */
record View(
        String name,
        String verdict,
        double horizon,
        Table summary,
        List<String> variants,
        List<Measure> measures,
        List<List<@Nullable Double>> coverage,
        List<List<@Nullable Double>> pValues) {
    private static final int CURVE_POINTS = 50;
    private static final double[] FIVE_NUMBERS = {0, 0.25, 0.5, 0.75, 1};

    /**
     * @param boxes least value, quartiles and greatest value; empty if no run has the measure
     * @param curves the mean at equal steps of time or generations, from the first step to the horizon
     */
    record Measure(String name, List<List<@Nullable Double>> boxes, List<List<@Nullable Double>> curves) {}

    static View of(String name, Findings findings) {
        List<Measure> measures = new ArrayList<>(List.of(
                ofPlans("Extra vehicles", findings, Reference::extraVehicles),
                ofPlans("Gap, %", findings, Reference::gap)));
        // Electric runs have no fronts, and a run of unknown length has no tenths.
        if (findings.study != Study.ELECTRIC && findings.protocol.unimprovedGenerations() == 0) {
            measures.add(
                    findings.study.comparesFronts ? 0 : measures.size(),
                    new Measure(
                            "Hypervolume",
                            rows(findings, variant -> box(findings, variant, Measured::hypervolume)),
                            rows(
                                    findings,
                                    variant -> IntStream.range(0, RunResult.FRONTS)
                                            .mapToDouble(tenth -> findings.mean(
                                                    variant,
                                                    run -> run.hypervolumes().get(tenth))))));
        }
        return new View(
                name,
                findings.verdict(),
                findings.horizon(),
                findings.summary(),
                findings.order.stream().map(findings.names::get).toList(),
                measures,
                rows(findings, one -> findings.order.stream().mapToDouble(other -> findings.coverage(one, other))),
                rows(findings, one -> findings.order.stream().mapToDouble(other -> findings.pValues[one][other])));
    }

    private static Measure ofPlans(String name, Findings findings, BiFunction<Reference, Outcome, Double> measure) {
        return new Measure(
                name,
                rows(findings, variant -> box(findings, variant, run -> measure.apply(run.reference(), run.outcome()))),
                rows(
                        findings,
                        variant -> IntStream.rangeClosed(1, CURVE_POINTS)
                                .mapToDouble(
                                        step -> meanAt(findings, variant, (double) step / CURVE_POINTS, measure))));
    }

    /** NaN until each run that ends with a gap has one, or a slow run's first plan would bend the curve upwards. */
    private static double meanAt(
            Findings findings, int variant, double share, BiFunction<Reference, Outcome, Double> measure) {
        double reached = share * findings.horizon();
        Predicate<RunResult.Step> isReached =
                step -> (findings.protocol.countsGenerations() ? (double) step.generation() : step.millis() / 1000.0)
                        <= reached;
        // The last step may overrun the limit, and counts as at its end.
        ToDoubleFunction<Measured> value =
                run -> (share >= 1 ? Optional.of(run.outcome()) : run.outcomeAfter(isReached))
                        .map(outcome -> measure.apply(run.reference(), outcome))
                        .orElse(Double.NaN);
        return findings.runsOf(variant)
                        .filter(Measured::hasGap)
                        .mapToDouble(value)
                        .anyMatch(Double::isNaN)
                ? Double.NaN
                : findings.mean(variant, value);
    }

    private static DoubleStream box(Findings findings, int variant, ToDoubleFunction<Measured> measure) {
        double[] values = findings.runsOf(variant)
                .mapToDouble(measure)
                .filter(Double::isFinite)
                .toArray();
        return values.length == 0
                ? DoubleStream.empty()
                : DoubleStream.of(Quantile.withDefaults()
                        .with(Quantile.EstimationMethod.HF7)
                        .evaluate(values, FIVE_NUMBERS));
    }

    private static List<List<@Nullable Double>> rows(Findings findings, IntFunction<DoubleStream> row) {
        List<List<@Nullable Double>> rows = new ArrayList<>();
        for (int variant : findings.order) {
            List<@Nullable Double> values = new ArrayList<>();
            row.apply(variant)
                    .forEach(value -> values.add(Double.isFinite(value) ? Math.rint(value * 1e5) / 1e5 : null));
            rows.add(values);
        }
        return rows;
    }
}
