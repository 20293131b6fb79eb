package io.github.tandemsolver.engine.internal.pareto;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DominanceTest {
    @Test
    void anAxisOnWhichAllAgreeMakesNoPointAnEnd() {
        List<long[]> points =
                List.of(new long[] {5, 2, 6}, new long[] {5, 0, 8}, new long[] {5, 8, 0}, new long[] {5, 4, 2});
        assertThat(Dominance.crowdingDistances(points))
                .containsExactly(4 / 8.0 + 6 / 8.0, POSITIVE_INFINITY, POSITIVE_INFINITY, 6 / 8.0 + 6 / 8.0);
    }
}
