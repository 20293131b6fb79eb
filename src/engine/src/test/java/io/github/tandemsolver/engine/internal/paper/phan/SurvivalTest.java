package io.github.tandemsolver.engine.internal.paper.phan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tandemsolver.engine.internal.indicator.R2;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SurvivalTest {
    private static final R2 PLANE = new R2(2);

    private final Street street = new Street(0);
    private final Solution most = street.load("1 7 | 2 8 | 3 9");
    private final Solution less = street.load("1 7 | 2 8");
    private final Solution least = street.load("1 7");

    @Test
    void theBinaryIndicatorIsEquation8AboutAReferencePointThatFollowsThePool() {
        double[][] fromReference = {{1, 2}, {1.25, 1.5}, {2, 1}, {2, 1.5}};
        for (long scale : new long[] {1, 1000}) {
            BinaryR2 indicator = new BinaryR2(
                    PLANE,
                    Stream.of(new long[] {0, 2}, new long[] {1, 1}, new long[] {4, 0}, new long[] {4, 1})
                            .map(point -> new long[] {scale * (point[0] + 3), point[1] - scale})
                            .toList());
            for (int x = 0; x < 4; x++) {
                double alone = PLANE.of(fromReference[x]);
                assertThat(indicator.alone(x)).isCloseTo(alone, within(1e-5));
                for (int y = 0; y < 4; y++) {
                    assertThat(indicator.between(x, y))
                            .isCloseTo(alone - PLANE.of(fromReference[x], fromReference[y]), within(1e-5));
                }
            }
        }
    }

    @Test
    void violationsComeBeforeValuesAsInEquations9To11() {
        List<Individual> pool = List.of(individual(most, 9, 9), individual(less, 5, 5), individual(least, 1, 1));
        ConstrainedR2 indicator = new ConstrainedR2(PLANE, pool, false);
        assertThat(indicator.between(0, 1)).isZero();
        assertThat(indicator.between(1, 0)).isCloseTo(PLANE.of(new double[] {2, 2}), within(1e-5));
        assertThat(indicator.between(1, 2)).isZero();
        assertThat(indicator.between(2, 1)).isPositive();
        assertThat(select(pool, 2, false).survivors()).containsOnly(0, 1);
        assertThat(select(pool, 2, true).survivors()).containsOnly(1, 2);
    }

    @Test
    void dominatedPointsGoFirstAndThenOneOfACrowd() {
        List<Individual> pool = List.of(
                individual(most, 0, 100),
                individual(most, 40, 41),
                individual(most, 41, 40),
                individual(most, 100, 0),
                individual(most, 70, 70));
        assertThat(select(pool, 4, true).survivors()).containsOnly(0, 1, 2, 3);
        assertThat(select(pool, 3, true).survivors()).hasSize(3).contains(0, 3).containsAnyOf(1, 2);
    }

    @Test
    void aClonesFitnessRecoversWhenItsTwinGoes() {
        List<Individual> pool = List.of(
                individual(most, 0, 100), individual(most, 0, 100), individual(most, 99, 1), individual(most, 100, 0));
        assertThat(select(pool, 2, true).survivors()).containsAnyOf(0, 1).containsAnyOf(2, 3);
    }

    @Test
    void theSurvivorsComeFittestFirst() {
        List<Individual> pool = List.of(individual(most, 2, 2), individual(most, 3, 3), individual(most, 1, 1));
        assertThat(select(pool, 3, true).survivors()).containsExactly(2, 0, 1);
    }

    private static Individual individual(Solution solution, long... values) {
        return new Individual(solution, values);
    }

    private static Survival select(List<Individual> pool, int places, boolean mayServeLess) {
        Survival survival =
                new Survival(new ConstrainedR2(PLANE, pool, mayServeLess), pool.size(), places, new Effort());
        while (!survival.isDone()) {
            survival.step();
        }
        return survival;
    }
}
