package io.github.tandemsolver.engine.internal.paper.denysova;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.testing.RandomProblems;
import org.junit.jupiter.api.Test;

class InsertionTest {
    /** Each route has one place left. Both requests prefer the far route, but 4 would lose more without it. */
    private static final Problem ONE_GOOD_PLACE = Sketch.singles(2, 100, 10, 20, 90);

    @Test
    void regretGivesAPlaceToTheRequestThatNeedsItMost() {
        assertThat(Sketch.outcomes(ONE_GOOD_PLACE, sketch -> sketch.mutate(Insertion.REGRET, "1 | 2")))
                .containsExactly("3 2 | 4 1");
        assertThat(Sketch.outcomes(ONE_GOOD_PLACE, sketch -> sketch.mutate(Insertion.CHEAPEST, "1 | 2")))
                .containsExactly("3 1 | 4 2", "3 2 | 4 1");
    }

    @Test
    void theBlendLiesBetweenTheTwoInWork() {
        assertThat(effortOf(Insertion.BLEND))
                .isStrictlyBetween(effortOf(Insertion.CHEAPEST), effortOf(Insertion.REGRET));
    }

    private static long effortOf(Insertion insertion) {
        OperatorContext context = new Sketch(RandomProblems.plain(0, 0, 80), 0).context;
        insertion.apply(context);
        return context.draft.effort.spent();
    }
}
