package io.github.tandemsolver.benchmark.internal.analysis;

import io.github.tandemsolver.benchmark.internal.Outcome;
import io.github.tandemsolver.benchmark.internal.study.RunResult;
import io.github.tandemsolver.engine.api.Indicators;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What the papers report, computed from a study's runs. */
enum PaperMeasure {
    VEHICLES("vehicles", 1),
    DISTANCE("distance", 2),
    VEHICLE_GAP("vehicle gap %", 2),
    DISTANCE_GAP("distance gap %", 2),
    BEST_COST("best cost", 2),
    Z_SCORE("z-score", 2),
    HYPERVOLUME("hypervolume", 4),
    AREA("area up to 8 vehicles and 900", 0),
    COVERAGE("C-metric", 2),
    FEWER_VEHICLES("fewer vehicles %", 0),
    LESS_DISTANCE("less distance %", 0),
    FEASIBLE_FOUNDERS("runs feasible at the start %", 0),
    FIRST_FEASIBLE("all feasible at iteration", 0),
    GAIN("gain %", 1);

    final String label;
    final int decimals;

    PaperMeasure(String label, int decimals) {
        this.label = label;
        this.decimals = decimals;
    }

    static PaperMeasure labelled(String label) {
        return Stream.of(values())
                .filter(measure -> measure.label.equals(label))
                .findAny()
                .orElseThrow();
    }

    /** Of a variant, and for some measures against another. NaN if the runs don't tell. */
    double of(Findings findings, int variant, int other) {
        return switch (this) {
            case VEHICLES ->
                findings.mean(variant, run -> run.hasGap() ? run.outcome().vehicles() : Double.NaN);
            case DISTANCE ->
                findings.mean(variant, run -> run.hasGap() ? run.outcome().distance() : Double.NaN);
            case VEHICLE_GAP ->
                findings.mean(
                        variant,
                        run -> 100 * run.extraVehicles() / run.reference().vehicles());
            case DISTANCE_GAP -> findings.mean(variant, Measured::gap);
            case BEST_COST -> findings.paperCost(variant);
            case Z_SCORE -> findings.mean(variant, Measured::zScore);
            case HYPERVOLUME -> findings.mean(variant, Measured::hypervolume);
            case AREA -> findings.mean(variant, PaperMeasure::area);
            case COVERAGE -> findings.coverage(variant, other);
            case FEWER_VEHICLES -> saving(findings, variant, other, Outcome::vehicles);
            case LESS_DISTANCE -> saving(findings, variant, other, Outcome::distance);
            case FEASIBLE_FOUNDERS -> findings.mean(variant, run -> firstFeasible(run) == 0 ? 100 : 0);
            case FIRST_FEASIBLE -> allFeasible(findings, variant);
            case GAIN -> gain(findings, variant);
        };
    }

    private static double area(Measured run) {
        double[][] points = run.run().fronts().get(RunResult.FRONTS - 1).points().stream()
                .map(point -> new double[] {point.get(0), point.get(1)})
                .toArray(double[][]::new);
        return Indicators.hypervolume(points, new double[] {8, 900});
    }

    /** The mean over the instances, each by the best run of both variants. */
    private static double saving(Findings findings, int variant, int other, ToDoubleFunction<Outcome> measure) {
        return Findings.mean(findings.trials.stream()
                .mapToDouble(trial ->
                        100 * (1 - Findings.ofBest(trial, variant, measure) / Findings.ofBest(trial, other, measure))));
    }

    /** The generation in which a run first served every request; NaN if it never did. */
    private static double firstFeasible(Measured run) {
        return run.run().curve().stream()
                .filter(step -> step.outcome().unserved() == 0)
                .mapToDouble(RunResult.Step::generation)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static double allFeasible(Findings findings, int variant) {
        return findings.runsOf(variant)
                .mapToDouble(PaperMeasure::firstFeasible)
                .max()
                .orElseThrow();
    }

    /** Goossens and Hiemstra's 100% - λ: how far the mean distance falls once all runs serve every request. */
    private static double gain(Findings findings, int variant) {
        double first = allFeasible(findings, variant);
        double before = findings.mean(
                variant,
                run -> run.outcomeAfter(step -> (double) step.generation() <= first)
                        .map(Outcome::distance)
                        .orElse(Double.NaN));
        return 100 * (1 - findings.mean(variant, run -> run.outcome().distance()) / before);
    }
}
