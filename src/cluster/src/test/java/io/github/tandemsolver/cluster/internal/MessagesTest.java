package io.github.tandemsolver.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.parallel.MigratingSearch;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MessagesTest {
    @Test
    void aProblemAndItsPinnedPlanSurviveTheTrip() {
        int sent = 0;
        for (int seed = 0; seed < 100; seed++) {
            Problem problem = RandomProblems.any(seed, 30, 5);
            if (ProblemEncoder.obstacle(problem, ProblemEncoder.MOST_ENTRIES).isPresent()) {
                continue;
            }
            sent++;
            Problem copy = ProblemDecoder.decode(ProblemEncoder.encode(problem));
            assertThat(copy.objective()).isEqualTo(problem.objective());
            for (Plan plan : List.of(
                    RandomProblems.pinnedStart(problem, new Random(seed)),
                    RandomProblems.anyPlan(problem, new Random(seed)))) {
                Plan arrived = PlanCodec.decode(PlanCodec.encode(plan), copy);
                assertThat(facts(arrived)).isEqualTo(facts(plan));
            }
        }
        // The others have rules of their own.
        assertThat(sent).isBetween(20, 99);
    }

    @Test
    void damagedMessagesAreRefused() {
        Problem problem = RandomProblems.any(1, 30, 5);
        byte[] plan = PlanCodec.encode(RandomProblems.anyPlan(problem, new Random(1)));
        byte[] packed = ProblemEncoder.encode(problem);
        MessageHandler handler = new MessageHandler(1, run -> run, line -> {});
        for (int length = 0; length < plan.length; length++) {
            byte[] cut = Arrays.copyOf(plan, length);
            byte[] cutProblem = Arrays.copyOf(packed, length);
            assertThatThrownBy(() -> PlanCodec.decode(cut, problem)).isInstanceOf(IllegalArgumentException.class);
            assertThatThrownBy(() -> ProblemDecoder.decode(cutProblem)).isInstanceOf(IllegalArgumentException.class);
            assertThat(new Decoder(handler.answer(cut)).kind).isEqualTo(Kind.REFUSED);
        }
        assertThat(new Decoder(handler.answer(new byte[] {1, 1})).text()).contains("version (1)");
        Encoder start = new Encoder(Kind.START)
                .text("id")
                .number(0)
                .number(1)
                .text("mutation")
                .text("a.Class");
        assertThat(new Decoder(handler.answer(start.toBytes())).text()).contains("must be built in");
    }

    @Test
    void aMessageOfAnotherKindOrWithTooFewEntriesIsRefused() {
        Problem problem = RandomProblems.plain(1, 2, 0);
        assertThatThrownBy(
                        () -> PlanCodec.decode(new Encoder(Kind.DONE).number(0).toBytes(), problem))
                .hasMessageContaining("damaged");
        byte[] hollow = new Encoder(Kind.PROBLEM)
                .number(1)
                .number(Matrix.MAX_SIZE)
                .number(0)
                .deflated();
        assertThatThrownBy(() -> ProblemDecoder.decode(hollow)).hasMessageContaining("damaged");
    }

    @Test
    void matricesPastTheLimitStayAtHome() {
        // One symmetric matrix of five locations.
        Problem problem = RandomProblems.plain(1, 2, 0);
        assertThat(ProblemEncoder.obstacle(problem, 15)).isEmpty();
        assertThat(ProblemEncoder.obstacle(problem, 14)).contains("Matrices with more than 14 entries (15)");
    }

    @Test
    void onlyValidPlansAreTakenIn() {
        Problem problem = RandomProblems.plain(1, 10, 0);
        MigratingSearch search = new SearchSettings(Settings.NONE).startMigrating(Plan.empty(problem), 0);
        Solution before = search.latest();
        Request pair = problem.requests().get(0);
        Plan backwards =
                Plan.of(problem, List.of(Route.of(problem.vehicles().get(0), List.of(pair.last(), pair.first()))));
        assertThat(PlanCodec.deliver(PlanCodec.encode(backwards), search)).isNull();
        assertThat(search.latest()).isSameAs(before);
        assertThat(PlanCodec.deliver(PlanCodec.encode(before.toPlan()), search).cost())
                .isEqualTo(before.cost());
    }

    private static String facts(Plan plan) {
        return plan + " " + plan.cost() + " " + plan.distance() + " " + plan.violations()
                + plan.routes().stream().map(Route::pinned).toList();
    }
}
