package io.github.tandemsolver.engine.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.engine.testing.Invariants;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class IslandsTest {
    private static final Plan EMPTY = Plan.empty(RandomProblems.plain(7, 80, 10));

    @Test
    void aSeedReproducesARunOnSeveralThreads() {
        assertThat(solve(3, 12).toPlan().routes())
                .isEqualTo(solve(3, 12).toPlan().routes());
    }

    @Test
    void theBestOfAllIslandsComesHome() {
        Solution alone = solve(1, 1);
        Solution together = solve(8, 1);
        Invariants.assertConsistent(together, EMPTY);
        assertThat(together.isBetterThan(alone)).isTrue();
    }

    @Test
    void closingEndsTheThreads() throws InterruptedException {
        Search<Solution> search = start(3);
        search.advance(Search.SLICE / 10);
        List<Thread> threads = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("tandem-island"))
                .toList();
        assertThat(threads).isNotEmpty();
        search.close();
        for (Thread thread : threads) {
            thread.join(30_000);
            assertThat(thread.isAlive()).isFalse();
        }
    }

    private static Solution solve(int threads, int slices) {
        try (Search<Solution> search = start(threads)) {
            IntStream.range(0, slices).forEach(slice -> search.advance(Search.SLICE));
            return search.best();
        }
    }

    private static Search<Solution> start(int threads) {
        return new SearchSettings(Settings.NONE.with("threads", threads)).start(EMPTY, 1);
    }
}
