package io.github.tandemsolver.engine.internal.overbooking;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.problem.Penalties;
import io.github.tandemsolver.engine.internal.steering.Judge;
import io.github.tandemsolver.engine.internal.steering.ObjectiveProbe;
import io.github.tandemsolver.engine.internal.steering.PlanSampler;
import io.github.tandemsolver.engine.internal.steering.Rated;
import io.github.tandemsolver.engine.internal.steering.Verdict;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What an app's score charges for overload and lateness, as learnt from its verdicts on random plans. */
final class ScoreModel {
    private static final int SAMPLES = 48;

    /** The features are the cost, and then what each component of {@link Penalties} is a price of. */
    private static final int FEATURES = 6;

    private static final double LARGEST_ERROR = 0.03;

    /** In points of the most important level that the plans differ in; zeros if only the cost's level varies. */
    private final double[] hard = new double[FEATURES];

    /** In units of cost, from the level that counts the cost. */
    private final double[] soft = new double[FEATURES];

    private int hardLevel = -1;
    private final boolean fitsCosts;

    ScoreModel(Plan given, Judge judge, RandomGenerator random) {
        PlanSampler sampler = new PlanSampler(given, random);
        List<Plan> plans = Stream.generate(sampler::next).limit(SAMPLES).toList();
        List<Verdict> verdicts = plans.stream().map(judge::rate).toList();
        List<double[]> rows = plans.stream().map(ScoreModel::featuresOf).toList();
        double[][] features = IntStream.range(0, FEATURES)
                .mapToObj(feature ->
                        rows.stream().mapToDouble(row -> row[feature]).toArray())
                .toArray(double[][]::new);
        int[] varying = IntStream.range(0, verdicts.get(0).levelCount())
                .filter(level -> verdicts.stream()
                        .anyMatch(verdict ->
                                verdict.level(level) != verdicts.get(0).level(level)))
                .toArray();
        if (varying.length == 0) {
            fitsCosts = false;
            return;
        }
        IntFunction<LinearFit> fit = level -> new LinearFit(
                features,
                verdicts.stream().mapToDouble(verdict -> -verdict.level(level)).toArray());
        LinearFit first = fit.apply(varying[0]);
        LinearFit last = fit.apply(varying[varying.length - 1]);
        boolean countsCost = last.weight(0) > 0;
        hardLevel = varying.length > 1 || !countsCost ? varying[0] : -1;
        for (int feature = 1; feature < FEATURES; feature++) {
            hard[feature] = hardLevel < 0 ? 0 : first.weight(feature);
            soft[feature] = countsCost ? last.weight(feature) / last.weight(0) : 0;
        }
        fitsCosts = last.relativeError() <= LARGEST_ERROR;
    }

    /** False if the score has rules or costs that no penalty stands for. A good plan shows that best: in a random one, lateness hides them. */
    boolean explains(Rated rated) {
        if (hardLevel < 0 || !fitsCosts || !rated.solution().servesAll()) {
            return fitsCosts && rated.solution().servesAll();
        }
        Plan plan = rated.solution().toPlan();
        double actual = -rated.verdict().level(hardLevel);
        // An app may round each penalty.
        return Math.abs(actual - hardPointsOf(plan))
                <= 3 * LARGEST_ERROR * actual + plan.violations().size();
    }

    double hardPointsOf(Plan plan) {
        double[] features = featuresOf(plan);
        return IntStream.range(0, FEATURES)
                .mapToDouble(i -> hard[i] * features[i])
                .sum();
    }

    Penalties penalties(double costOfHardPoint) {
        double[] prices = IntStream.range(0, FEATURES)
                .mapToDouble(i -> soft[i] + costOfHardPoint * hard[i])
                .toArray();
        return new Penalties(prices[1], prices[2], prices[3], prices[4], prices[5]);
    }

    private static double[] featuresOf(Plan plan) {
        double[] features = new double[FEATURES];
        features[0] = (double) ObjectiveProbe.costOf(plan, plan.problem().objective());
        for (Route route : plan.routes()) {
            double peak = 0;
            for (Violation violation : route.schedule().violations()) {
                double excess = (double) violation.excess();
                switch (violation.rule()) {
                    case CAPACITY -> {
                        peak = Math.max(peak, excess);
                        features[2] += violation.stop() == null ? 0 : excess;
                    }
                    case TIME_WINDOW -> {
                        features[3] += excess;
                        features[4]++;
                    }
                    case SHIFT_END -> features[5] += excess;
                    default -> {}
                }
            }
            features[1] += peak;
        }
        return features;
    }
}
