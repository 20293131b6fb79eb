package io.github.tandemsolver.engine.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndicatorsTest {
    private static final double[] ORIGIN = {0, 0};
    private static final double[] ONES = {1, 1};

    /** Every row of Tables 6 and 9: the volume, then the vehicles and distance of each point. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "126 7 774",
                "245 6 779 7 776",
                "241 6 797 7 762",
                "292 6 754",
                "237 6 797 7 766",
                "257 6 779 7 764",
                "117 7 783",
                "148 6 837 7 815",
                "247 6 782 7 771",
                "264 6 768",
                "248 6 776 7 778",
                "102 7 798",
                "237 6 794 7 769",
                "223 6 790 7 787",
                "130 7 770",
                "241 6 786 7 773 8 771",
                "248 6 780 7 772",
                "233 6 785 7 782",
                "255 6 784 7 761",
                "219 6 805 7 776",
                "217 6 806 7 777",
                "154 7 746",
                "242 6 788 7 770"
            })
    void hypervolumesOfLittleEtAl(String row) {
        double[] numbers =
                Stream.of(row.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
        double[][] points = new double[numbers.length / 2][];
        Arrays.setAll(points, i -> Arrays.copyOfRange(numbers, 2 * i + 1, 2 * i + 3));
        assertThat(Indicators.hypervolume(points, new double[] {8, 900})).isEqualTo(numbers[0]);
    }

    @Test
    void noPointsHaveNoVolume() {
        assertThat(Indicators.hypervolume(new double[0][], ONES)).isZero();
    }

    @Test
    void r2IsTheMeanOfTheLeastScaledDistances() {
        // The weights are (i, 99 - i) / 99: the greater of the two averages 74.5 / 99, and the lesser 24.5 / 99.
        double[] ideal = {5, -100};
        double[] nadir = {7, 300};
        assertThat(Indicators.r2(new double[][] {nadir}, ideal, nadir)).isCloseTo(74.5 / 99, within(1e-12));
        assertThat(Indicators.r2(new double[][] {{5, 300}}, ideal, nadir)).isCloseTo(0.5, within(1e-12));
        assertThat(Indicators.r2(new double[][] {{5, 300}, {7, -100}, nadir}, ideal, nadir))
                .isCloseTo(24.5 / 99, within(1e-12));
        assertThat(Indicators.r2(new double[][] {nadir, ideal}, ideal, nadir)).isZero();
    }

    @Test
    void coverageCountsDominatedPointsButNotEqualOnes() {
        double[][] one = {{1, 5}, {3, 3}, {6, 1}};
        double[][] other = {{1, 6}, {3, 3}, {4, 4}, {5, 0}};
        assertThat(Indicators.coverage(one, other)).isEqualTo(2.0 / 4);
        assertThat(Indicators.coverage(other, one)).isEqualTo(1.0 / 3);
        assertThat(Indicators.coverage(one, one)).isZero();
        assertThat(Indicators.coverage(new double[0][], one)).isZero();
    }

    @Test
    void pointsOfAFrontNegateDemand() {
        record Member(List<Long> values, Plan plan) implements ParetoFront.Member {}
        Plan plan = Plan.empty(RandomProblems.plain(0, 1, 0));
        ParetoFront front = ParetoFront.of(
                List.of(Criterion.VEHICLES, Criterion.DEMAND),
                List.of(new Member(List.of(1L, 40L), plan), new Member(List.of(2L, 70L), plan)));
        assertThat(Indicators.points(front)).isDeepEqualTo(new double[][] {{1, -40}, {2, -70}});
        assertThat(Indicators.points(ParetoFront.EMPTY)).isEmpty();
    }

    @Test
    void aWrongArgumentIsNamed() {
        double[][] none = {};
        double[][] fine = {ORIGIN};
        double[][] ragged = {ORIGIN, {1, 2, 3}};
        assertRefused(() -> Indicators.hypervolume(none, new double[1]), "reference point", "2 to 5 objectives, not 1");
        assertRefused(() -> Indicators.hypervolume(none, new double[6]), "2 to 5 objectives, not 6");
        assertRefused(() -> Indicators.hypervolume(ragged, ONES), "points[1] ([1.0, 2.0, 3.0])", "2 objectives, not 3");
        assertRefused(() -> Indicators.hypervolume(new double[][] {{0, Double.NaN}}, ONES), "points[0]", "finite");
        assertRefused(
                () -> Indicators.hypervolume(fine, new double[] {1, Double.POSITIVE_INFINITY}),
                "reference point",
                "finite");
        assertRefused(() -> Indicators.hypervolume(fine, new double[] {1e200, 1e200}), "too large");
        assertRefused(() -> Indicators.r2(none, ORIGIN, ONES), "points must not be empty");
        assertRefused(() -> Indicators.r2(ragged, ORIGIN, ONES), "points[1]");
        assertRefused(() -> Indicators.r2(fine, new double[11], ONES), "ideal point", "1 to 10");
        assertRefused(() -> Indicators.r2(fine, ORIGIN, new double[3]), "nadir point", "2 objectives, not 3");
        assertRefused(() -> Indicators.r2(fine, ORIGIN, new double[] {1, 0}), "objective (1)", "above its ideal");
        assertRefused(() -> Indicators.coverage(fine, none), "others must not be empty");
        assertRefused(() -> Indicators.coverage(fine, ragged), "others[1]");
        assertRefused(() -> Indicators.coverage(ragged, fine), "points[1]");
    }

    private static void assertRefused(Runnable call, String... phrases) {
        assertThatThrownBy(call::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll(phrases);
    }
}
