package io.github.tandemsolver.engine.internal.paper.little;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.internal.plan.Draft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The orders that each neighbourhood proposes. */
class MovesTest {
    /** Figure 1, with A for request 1. */
    private static final String FIGURE_1 = "CDBdcbAEae";

    @Test
    void blocksAreThoseOfTable2() {
        BlockedStretch stretch = blocked(FIGURE_1);
        assertThat(IntStream.range(0, stretch.units())
                        .mapToObj(block -> FIGURE_1.substring(stretch.firstOf(block), stretch.lastOf(block) + 1)))
                .containsExactly("CDBdc", "DBd", "Bdcb", "AEa", "Eae");
        assertThat(word(stretch, new Move().startAt(5))).isEqualTo(FIGURE_1);
    }

    @Test
    void aDeliveryInAMovedBlockWaitsForItsPickup() {
        assertThat(word(blocked(FIGURE_1), new Move().swap(0, 2, 5))).isEqualTo("BbDdCcAEae");
    }

    @Test
    void swapExchangesTwoUnits() {
        assertThat(orders(new Swaps(), singles(4))).containsOnly("BACD", "CBAD", "DBCA", "ACBD", "ADCB", "ABDC");
        assertThat(orders(new Swaps(), blocked("AaBbCc"))).containsOnly("BbAaCc", "CcBbAa", "AaCcBb");
    }

    @Test
    void displacementsDifferInTheLengthOfTheRun() {
        assertThat(orders(Displacements.INSERTION, singles(4)))
                .hasSize(9)
                .contains("BCDA", "BACD")
                .doesNotContain("CDAB");
        assertThat(orders(Displacements.FIXED, singles(4))).containsOnly("CABD", "CDAB", "BCAD", "ADBC", "ACDB");
        assertThat(orders(Displacements.GAUSSIAN, singles(6))).contains("BACDEF", "CDABEF", "DEFABC");
    }

    @Test
    void twoOptReversesARunWithoutAWholePairOrAnyRunOfBlocks() {
        assertThat(orders(new TwoOpt(), singles(4))).containsOnly("BACD", "CBAD", "DCBA", "ACBD", "ADCB", "ABDC");
        assertThat(orders(new TwoOpt(), plain("AaBb"))).containsOnly("ABab");
        assertThat(orders(new TwoOpt(), blocked("AaBb"))).containsOnly("BbAa");
    }

    @Test
    void threeOptJoinsTwoRunsInAllSevenWaysAndOnlyFourOptMakesADoubleBridge() {
        assertThat(orders(new ThreeOpt(), singles(4))).contains("BACD", "ABDC", "BADC", "CDAB", "CDBA", "DCAB", "DCBA");
        assertThat(orders(new ThreeOpt(), singles(6))).doesNotContain("EFCDAB");
        assertThat(orders(new SampledFourOpt(), singles(6))).contains("EFCDAB");
    }

    @Test
    void fourOptSamplesAHundredPermutations() {
        Stretch stretch = singles(9);
        List<String> samples = new ArrayList<>();
        new SampledFourOpt().propose(stretch, new SplittableRandom(0), move -> samples.add(word(stretch, move)));
        assertThat(samples)
                .hasSize(100)
                .allMatch(order -> order.chars().distinct().count() == 9);
    }

    @Test
    void boundarySwapsRequestsOrADeliveryWithALaterPickup() {
        assertThat(orders(new BoundarySwaps(), plain("ABaCbc"))).containsOnly("BAbCac", "CBcAba", "ACaBcb", "ABCabc");
    }

    private static Set<String> orders(Moves moves, Stretch stretch) {
        RandomGenerator random = new SplittableRandom(0);
        Set<String> orders = new HashSet<>();
        for (int round = 0; round < 200; round++) {
            moves.propose(stretch, random, move -> orders.add(word(stretch, move)));
        }
        return orders;
    }

    private static String word(Stretch stretch, Move move) {
        return Street.word(Arrays.stream(stretch.positionsAfter(move))
                .map(position -> stretch.stops[position])
                .toArray());
    }

    private static Stretch singles(int count) {
        Street street =
                Street.ofSingles(0, 1, count, IntStream.rangeClosed(1, count).toArray());
        street.plan("ABCDEFGHI".substring(0, count));
        return new PlainStretch(street.context.problem, street.context.draft.route(0), 0, count);
    }

    private static Stretch plain(String route) {
        Draft draft = pairs(route);
        return new PlainStretch(draft.problem, draft.route(0), 0, route.length());
    }

    private static BlockedStretch blocked(String route) {
        Draft draft = pairs(route);
        return new BlockedStretch(draft.problem, draft.route(0), 0, route.length());
    }

    private static Draft pairs(String route) {
        Street street = Street.ofPairs(0, 5);
        street.plan(route);
        return street.context.draft;
    }
}
