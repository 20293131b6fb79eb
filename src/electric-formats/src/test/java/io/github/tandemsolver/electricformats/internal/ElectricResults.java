package io.github.tandemsolver.electricformats.internal;

import static io.github.tandemsolver.electricformats.internal.GeneratedDaysTest.MOST_ITERATIONS;
import static io.github.tandemsolver.electricformats.internal.GeneratedDaysTest.SEEDS;
import static io.github.tandemsolver.electricformats.internal.GeneratedDaysTest.day;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.internal.search.ElectricSearch;
import io.github.tandemsolver.electric.internal.sgxx.HybridSgxx;
import io.github.tandemsolver.electric.testing.Searches;
import io.github.tandemsolver.electric.testing.Simulation;
import io.github.tandemsolver.engine.internal.search.Search;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prints the figures of docs/electric.md. It takes two minutes, so it runs only when it is named. */
class ElectricResults {

    @ParameterizedTest
    @CsvSource({"10, false", "10, true", "25, false", "25, true"})
    void byIterations(int requests, boolean deadlines) {
        List<Long> needed = IntStream.rangeClosed(1, SEEDS)
                .mapToObj(
                        seed -> Searches.paperUntilAllAreServed(day(requests, deadlines, seed), seed, MOST_ITERATIONS))
                .filter(search -> isComplete(search.best()))
                .map(HybridSgxx::iterations)
                .sorted()
                .toList();
        DoubleSummaryStatistics gains = new DoubleSummaryStatistics();
        for (int seed = 1; seed <= SEEDS; seed++) {
            HybridSgxx search = Searches.paper(day(requests, deadlines, seed), seed);
            while (search.iterations() < HybridSgxx.ITERATIONS) {
                search.advance(1);
            }
            search.firstDistance().ifPresent(first -> gains.accept(-excess(search.best(), first)));
        }
        print(requests, deadlines, "iterations until hybrid-sgxx serves all: " + needed);
        print(requests, deadlines, "gain on the first population: " + summary(gains));
    }

    @ParameterizedTest
    @CsvSource({
        "10, false, 10, PT0.4S", "10, true, 10, PT0.4S",
        "25, false, 10, PT0.4S", "25, true, 10, PT0.4S",
        "100, false, 5, PT2S", "100, true, 5, PT2S"
    })
    void atEqualTime(int requests, boolean deadlines, int runs, Duration time) {
        DoubleSummaryStatistics savings = new DoubleSummaryStatistics();
        DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
        for (int seed = 1; seed <= runs; seed++) {
            ElectricProblem problem = day(requests, deadlines, seed);
            ElectricPlan with = run(Searches.annealing(problem, seed), time);
            ElectricPlan without =
                    run(Searches.annealing(problem.toBuilder().transfers(false).build(), seed), time);
            ElectricPlan paper = run(Searches.paper(problem, seed), time);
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
        assertThat(Simulation.replay(plan)).isEmpty();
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
