package io.github.tandemsolver.engine.internal.paper.hosny;

import static io.github.tandemsolver.engine.internal.paper.denysova.Sketch.NO_INSERTION;
import static io.github.tandemsolver.engine.internal.paper.denysova.Sketch.outcomes;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.algorithm.Catalogue;
import io.github.tandemsolver.engine.internal.insertion.RouteScanner;
import io.github.tandemsolver.engine.internal.operator.CrossoverOperator;
import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.paper.denysova.Sketch;
import io.github.tandemsolver.engine.internal.plan.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import org.junit.jupiter.api.Test;

class GrgaOperatorsTest {
    /** Section 4 gives no distances. Its ranking implies that the fourth route is shorter than the second. */
    private static final Problem SECTION_4 = Sketch.pairs(10, 1, 2, 3, 4, 50, 51, 52, 30, 31, 10, 11, 12);

    private static final String V1 = "1 2 3 3 2 1 4 4";
    private static final String V4 = "10 11 12 11 10 12";
    private static final String PARENT_1 = V1 + " | 5 5 6 6 7 7 | 8 9 8 9 | " + V4;
    private static final String PARENT_2 = "5 6 6 1 1 5 | 2 7 2 3 3 7 | 4 4 12 12 | 8 9 8 9 | 10 10 11 11";

    @Test
    void vmmPoolsAnyTwoVehiclesAsInSection4() {
        assertThat(outcomes(SECTION_4, sketch -> sketch.mutate(new VehicleRemoval(2, NO_INSERTION), PARENT_1)))
                .hasSize(6)
                .contains(V1 + " | " + V4);
    }

    @Test
    void vmmsPoolFillsTheRemainingRoutesBeforeANewOne() {
        Sketch sketch = new Sketch(SECTION_4, 0);
        sketch.plan(V1 + " | " + V4);

        SequentialConstruction.place(sketch.context, new int[] {7, 6, 5, 4, 8}, new int[] {0, 1});

        assertThat(sketch.routes()).containsExactly(V1 + " 8 8", V4 + " 7 7 6 6", "5 5 9 9");
    }

    @Test
    void vcxCopiesAndPoolsAsInSection4() {
        Sketch sketch = new Sketch(SECTION_4, 0);
        Solution father = sketch.plan(PARENT_2);

        VehicleCopyCrossover.keepBest(sketch.context, sketch.plan(PARENT_1), 2);

        assertThat(sketch.routes()).containsExactly(V1, V4);
        assertThat(Arrays.stream(
                                DraftEdits.poolInOrderOf(sketch.context, father).toArray())
                        .map(request -> request + 1))
                .containsExactly(5, 6, 7, 8, 9);
    }

    @Test
    void vcxCopiesAQuarterToAHalfAndAddsNothingToThem() {
        assertThat(outcomes(SECTION_4, sketch -> sketch.cross(new VehicleCopyCrossover(), PARENT_1, PARENT_2)))
                .containsExactlyInAnyOrder(
                        V1 + " | " + V4 + " | 5 5 6 6 7 7 8 8 9 9", V1 + " | 5 5 6 6 7 7 12 12 8 8 | 9 9 10 10 11 11");
    }

    @Test
    void vmxAppendsThePoolWhereBcrcdWouldSeekTheCheapestPlaces() {
        CrossoverOperator vmx =
                Catalogue.CROSSOVERS.find("vmx").get(0).factory().get();

        assertThat(outcomes(Sketch.singles(3, 10, 20, 30), sketch -> sketch.cross(vmx, "1 | 2 3", "1 | 2 3")))
                .contains("2 3 1")
                .allMatch(child -> child.length() == "1 2 3".length());
    }

    @Test
    void aSwapOfCodesNeverPutsADeliveryFirst() {
        assertThat(DeadlineSwaps.swapCodes(Sketch.stops("1 1 2 2"), 0, 3)).isEqualTo(Sketch.stops("2 1 2 1"));
        assertThat(DeadlineSwaps.swapCodes(Sketch.stops("1 2 1 3 2"), 0, 3)).isEqualTo(Sketch.stops("3 2 1 1 2"));
    }

    @Test
    void constructionClimbsFromALateOrderToAValidOne() {
        Problem problem = Sketch.onLine(
                3,
                new int[] {10, 20, 30},
                i -> Request.single(Stop.at("s" + i, i).window(0, 10L * i)));
        Sketch sketch = new Sketch(problem, 0);

        SequentialConstruction.place(sketch.context, new int[] {2, 0, 1}, new int[0]);

        assertThat(sketch.routes()).containsExactly("1 2 3");
    }

    @Test
    void constructionReordersARouteToMakeRoom() {
        long[] deadlines = {30, 40, 45};
        Sketch sketch = new Sketch(
                Sketch.onLine(
                        3,
                        new int[] {10, 20, 30},
                        i -> Request.single(Stop.at("s" + i, i).window(0, deadlines[i - 1]))),
                0);
        sketch.plan("2 1");
        assertThat(sketch.context.scanner.scan(sketch.context.draft.route(0), 2, RouteScanner.UNLIMITED))
                .isFalse();

        SequentialConstruction.place(sketch.context, new int[] {2}, new int[] {0});

        assertThat(sketch.routes()).containsExactly("1 2 3");
    }

    @Test
    void constructionLeavesALargeProblemToCheapestInsertion() {
        int[] positions = new SplittableRandom(0).ints(250, 0, 1000).toArray();
        OperatorContext context = new Sketch(
                        Sketch.onLine(
                                250,
                                positions,
                                i -> Request.single(Stop.at("s" + i, i).window(0, 1_000_000 - i))),
                        0)
                .context;

        new SequentialConstruction().apply(context);

        assertThat(context.draft.effort.spent()).isBetween(10_000_000L, 30_000_000L);
        assertThat(context.finish().lostStops()).isZero();
    }

    @Test
    void onlyAnEarlierDeadlineEarnsASwap() {
        assertThat(improved(i -> 1000 + i)).containsExactly("1 2 3");
        assertThat(improved(i -> 1000)).containsExactly("2 1 3");
    }

    private static List<String> improved(IntToLongFunction deadline) {
        Problem problem = Sketch.onLine(
                3,
                new int[] {10, 20, 30},
                i -> Request.single(Stop.at("s" + i, i).window(0, deadline.applyAsLong(i))));
        return new Sketch(problem, 0).mutate(context -> new DeadlineSwaps().improve(context, 0), "2 1 3");
    }
}
