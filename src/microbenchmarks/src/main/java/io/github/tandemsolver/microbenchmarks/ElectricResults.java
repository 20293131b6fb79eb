package io.github.tandemsolver.microbenchmarks;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.internal.search.ElectricSearch;
import io.github.tandemsolver.electric.internal.search.TourAnnealing;
import io.github.tandemsolver.electric.internal.sgxx.HybridSgxx;
import io.github.tandemsolver.electricformats.api.ElectricGenerator;
import io.github.tandemsolver.electricformats.api.ElectricInstance;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.run.Generations;
import io.github.tandemsolver.engine.internal.run.Search;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.SplittableRandom;

/** Prints the figures of docs/electric.md. It takes a minute or two. */
public final class ElectricResults {

    private ElectricResults() {}

    public static void main(String[] arguments) throws IOException {
        for (boolean deadlines : List.of(false, true)) {
            for (int requests : List.of(10, 25)) {

                atEqualTime(requests, deadlines, 10, Duration.ofMillis(400));
            }
            atEqualTime(100, deadlines, 5, Duration.ofSeconds(2));
        }
    }

    private static void atEqualTime(int requests, boolean deadlines, int runs, Duration time) throws IOException {
        DoubleSummaryStatistics savings = new DoubleSummaryStatistics();
        DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
        for (int seed = 1; seed <= runs; seed++) {
            ElectricProblem problem = day(requests, deadlines, seed);
            ElectricPlan with = run(annealing(problem, seed), time);
            ElectricPlan without =
                    run(annealing(problem.toBuilder().transfers(false).build(), seed), time);
            ElectricPlan paper = run(paper(problem, seed), time);
            if (isComplete(with) && isComplete(without)) {
                savings.accept(-excess(with, without.distance()));
            }
            if (isComplete(with) && isComplete(paper)) {
                gaps.accept(excess(paper, with.distance()));
            }
        }
        print(requests, deadlines, "transfers save: " + summary(savings));
        print(requests, deadlines, "hybrid-sgxx is longer by: " + summary(gaps));
    }

    private static ElectricProblem day(int requests, boolean deadlines, int seed) throws IOException {
        Path file = Files.createTempFile("electric-", ".json");
        try {
            ElectricGenerator.write(requests, seed, deadlines, file);
            return ElectricInstance.read(file, false).problem();
        } finally {
            Files.delete(file);
        }
    }

    private static ElectricSearch annealing(ElectricProblem problem, long seed) {
        Effort effort = new Effort();
        return new TourAnnealing(ElectricPlan.empty(problem), Budget.open(effort), effort, new SplittableRandom(seed));
    }

    private static HybridSgxx paper(ElectricProblem problem, long seed) {
        return new HybridSgxx(
                ElectricPlan.empty(problem),
                HybridSgxx.POPULATION_SIZE,
                OptionalInt.empty(),
                Generations.unlimited(),
                new Effort(),
                new SplittableRandom(seed));
    }

    /** By the thread's processor time, so that other work on the machine counts for little. */
    private static ElectricPlan run(ElectricSearch search, Duration time) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long end = threads.getCurrentThreadCpuTime() + time.toNanos();
        while (threads.getCurrentThreadCpuTime() < end) {
            search.advance(Search.SLICE / 10);
        }
        return search.best();
    }

    private static boolean isComplete(ElectricPlan plan) {

        return plan.unserved().isEmpty();
    }

    private static double excess(ElectricPlan plan, long reference) {
        return 100.0 * (plan.distance() - reference) / reference;
    }

    private static String summary(DoubleSummaryStatistics percentages) {
        return percentages.getCount() == 0
                ? "no runs"
                : String.format(
                        Locale.ROOT,
                        "mean %.1f%%, least %.1f%%, %d runs",
                        percentages.getAverage(),
                        percentages.getMin(),
                        percentages.getCount());
    }

    private static void print(int requests, boolean deadlines, String figures) {
        System.out.println(requests + " requests " + (deadlines ? "with" : "without") + " deadlines, " + figures);
    }
}
