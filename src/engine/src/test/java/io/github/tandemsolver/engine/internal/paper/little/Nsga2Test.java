package io.github.tandemsolver.engine.internal.paper.little;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.paper.little.Ranking.Member;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.List;
import org.junit.jupiter.api.Test;

class Nsga2Test {
    private static final List<Criterion> PAPERS = List.of(Criterion.VEHICLES, Criterion.DISTANCE);

    private final Street street = Street.ofPairs(0, 2);
    private final Solution full = street.plan("AaBb");

    @Test
    void ranksByFrontAndThenByCrowding() {
        Member fewest = member(5, 900);
        Member crowded = member(6, 890);
        Member lonely = member(7, 880);
        Member shortest = member(9, 700);
        Member second = member(6, 895);
        Member third = member(7, 895);
        List<Member> all = List.of(third, crowded, second, shortest, lonely, fewest);
        assertThat(best(PAPERS, all, 6)).containsExactly(fewest, shortest, lonely, crowded, second, third);
        assertThat(best(PAPERS, all, 3)).containsExactly(fewest, shortest, lonely);
    }

    @Test
    void aCloneComesAfterEveryoneElse() {
        Member original = member(6, 779);
        Member clone = member(6, 779);
        Member poor = member(9, 999);
        assertThat(best(PAPERS, List.of(original, clone, poor), 3)).containsExactly(original, poor, clone);
    }

    @Test
    void servingLessLosesUnlessDemandIsACriterion() {
        Member lazy = new Member(street.plan("Aa"), new long[] {-1, 18});
        Member diligent = member(-2, 38);
        Member wasteful = member(-2, 56);
        List<Member> all = List.of(lazy, wasteful, diligent);
        assertThat(best(PAPERS, all, 2)).containsExactly(diligent, wasteful);
        assertThat(best(List.of(Criterion.DEMAND, Criterion.DISTANCE), all, 2)).containsExactly(diligent, lazy);
    }

    @Test
    void breedingBeatsTheFounders() {
        Solution founders = solve(
                Settings.NONE.with("crossoverRate", 0).with("mutationRate", 0).with("generations", 1_000_000));
        assertThat(solve(Settings.NONE).isBetterThan(founders)).isTrue();
    }

    private static Solution solve(Settings settings) {
        Search<Solution> search = new SearchSettings(
                        settings.with("algorithm", "nsga2").with("populationSize", 10))
                .start(Plan.empty(RandomProblems.plain(1, 30, 5)), 1);
        search.advance(Search.SLICE);
        return search.best();
    }

    private Member member(long... values) {
        return new Member(full, values);
    }

    private static List<Member> best(List<Criterion> criteria, List<Member> members, int count) {
        return new Ranking(criteria, new Effort()).best(members, count);
    }
}
