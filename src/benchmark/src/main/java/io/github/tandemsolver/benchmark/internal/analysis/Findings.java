package io.github.tandemsolver.benchmark.internal.analysis;

import io.github.tandemsolver.benchmark.internal.Outcome;
import io.github.tandemsolver.benchmark.internal.Table;
import io.github.tandemsolver.benchmark.internal.study.Protocol;
import io.github.tandemsolver.benchmark.internal.study.Study;
import io.github.tandemsolver.engine.api.Objective;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The variants of a study compared over some instances. Each instance weighs the same in a mean. */
public final class Findings {
    /** What Denysova et al. charge for a vehicle on Wang and Chen's instances. */
    private static final int VEHICLE_COST = 2000;

    final Study study;
    final Protocol protocol;
    final List<Trial> trials;
    final List<String> names;
    /** The variants' indexes, best mean rank first. */
    final List<Integer> order;

    final double[][] pValues;
    private final double[][] ranks;

    public Findings(Study study, Protocol protocol, List<Trial> trials) {
        this.protocol = protocol;
        this.study = study;
        this.trials = trials;
        names = trials.get(0).blocks.get(0).stream()
                .map(run -> run.run().spec().variant())
                .toList();
        ranks = trials.stream()
                .flatMap(trial -> trial.blocks.stream())
                .map(block -> block.stream().mapToDouble(Measured::rank).toArray())
                .toArray(double[][]::new);
        pValues = RankTests.pairwise(ranks);
        order = IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparingDouble(variant -> mean(variant, Measured::rank)))
                .toList();
    }

    Findings only(List<Trial> chosen) {
        return new Findings(study, protocol, chosen);
    }

    /** Where the curves end: in generations if the runs count them, or else in seconds. */
    double horizon() {
        if (!protocol.countsGenerations()) {
            return protocol.millis() / 1000.0;
        }
        return protocol.generations() > 0
                ? protocol.generations()
                : trials.stream()
                        .flatMap(trial -> trial.blocks.stream())
                        .flatMap(List::stream)
                        .mapToDouble(Measured::generations)
                        .max()
                        .orElseThrow();
    }

    /** Of the values that are numbers; NaN if none is. */
    static double mean(DoubleStream values) {
        return values.filter(Double::isFinite).average().orElse(Double.NaN);
    }

    double mean(int variant, ToDoubleFunction<Measured> measure) {
        return mean(
                trials.stream().mapToDouble(trial -> mean(trial.runsOf(variant).mapToDouble(measure))));
    }

    Stream<Measured> runsOf(int variant) {
        return trials.stream().flatMap(trial -> trial.runsOf(variant));
    }

    double coverage(int one, int other) {
        return mean(trials.stream().mapToDouble(trial -> trial.coverage[one][other]));
    }

    String verdict() {
        if (names.size() == 1) {
            return "Runs: " + ranks.length + ".";
        }
        return "Ranked by %s on each instance and seed, %d in all. Friedman's test that all variants are alike: p %s."
                .formatted(
                        study.comparesFronts ? "hypervolume" : "score",
                        ranks.length,
                        pText(RankTests.friedman(ranks)).replaceFirst("^(?=\\d)", "= "));
    }

    Table summary() {
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        columns.put("variant", names::get);
        if (names.size() > 1) {
            columns.put("rank", meanText(Measured::rank, 2));
            columns.put("p vs first", variant -> pText(pValues[order.get(0)][variant]));
        }
        columns.put(
                "with gap", variant -> runsOf(variant).filter(Measured::hasGap).count() + "/" + ranks.length);
        columns.put("extra vehicles", meanText(Measured::extraVehicles, 2));
        columns.put("gap %", meanText(Measured::gap, 2));
        columns.put("generations", meanText(Measured::generations, 0));
        if (study.comparesFronts) {
            columns.put("hypervolume", meanText(Measured::hypervolume, 4));
            columns.put("z-score", meanText(Measured::zScore, 2));
            columns.put("front size", meanText(Measured::frontSize, 1));
        } else if (study != Study.CROSSOVERS) {
            columns.put("best: vehicles", variant -> Table.number(sumOfBest(variant, Outcome::vehicles), 0));
            columns.put("best: distance", variant -> Table.number(sumOfBest(variant, Outcome::distance), 2));
        } else {
            columns.put("best: paper's cost", variant -> Table.number(paperCost(variant), 2));
        }
        return new Table(
                List.copyOf(columns.keySet()),
                order.stream()
                        .map(variant -> columns.values().stream()
                                .map(column -> column.apply(variant))
                                .toList())
                        .toList());
    }

    public void print(PrintWriter out) {
        summary().print(out, 1);
        out.println(verdict());
        if (study == Study.MANY_OBJECTIVES) {
            for (int one : order) {
                out.println(order.stream()
                        .filter(other -> other != one)
                        .map(other -> "C(%s, %s) = %s"
                                .formatted(names.get(one), names.get(other), Table.number(coverage(one, other), 2)))
                        .collect(Collectors.joining("  ")));
            }
        }
        List<String> unknown = trials.stream()
                .filter(trial -> trial.subject.bestKnown() == null)
                .map(trial -> trial.subject.name())
                .toList();
        if (!unknown.isEmpty()) {
            out.println("No best plan is known, so gaps are from the best run, on: " + String.join(", ", unknown));
        }
    }

    private static String pText(double p) {
        return p < 0.001 ? "< 0.001" : Table.number(p, 3);
    }

    private IntFunction<String> meanText(ToDoubleFunction<Measured> measure, int decimals) {
        return variant -> Table.number(mean(variant, measure), decimals);
    }

    private double sumOfBest(int variant, ToDoubleFunction<Outcome> measure) {
        return trials.stream()
                .mapToDouble(trial -> ofBest(trial, variant, measure))
                .sum();
    }

    double paperCost(int variant) {
        return trials.stream()
                        .mapToDouble(trial -> ofBest(
                                trial,
                                variant,
                                best -> trial.subject.objective() == Objective.COST
                                        ? best.cost()
                                        : (double) VEHICLE_COST * best.vehicles() + best.distance()))
                        .sum()
                / trials.size();
    }

    /** Both papers of one objective report the best of their runs. NaN if no run compares. */
    static double ofBest(Trial trial, int variant, ToDoubleFunction<Outcome> measure) {
        return trial.runsOf(variant)
                .filter(Measured::hasGap)
                .map(Measured::outcome)
                .min(Outcome.BEST_FIRST)
                .map(measure::applyAsDouble)
                .orElse(Double.NaN);
    }
}
