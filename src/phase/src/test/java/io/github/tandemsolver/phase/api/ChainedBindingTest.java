package io.github.tandemsolver.phase.api;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariableGraphType;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.phase.api.Apps.App;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** An app on a chained variable, which writes its routes through the score director. */
@Timeout(120)
public class ChainedBindingTest {
    @Test
    void keepsPinsAndLeavesOutWhatDoesNotFit() {
        BindingTest.assertKeepsPinsAndLeavesOut(
                pins -> BindingTest.solve(Chained.of(pins), Halt.class, 3).toPlan());
    }

    @Test
    void pinsThatTheBindingLeavesOutAreNamed() {
        Chained chained = Chained.of(BindingTest.pinnedBackwards());
        chained.bindsPins = false;
        assertThatThrownBy(() -> BindingTest.solve(chained, Halt.class, 1))
                .hasMessageContaining("ChainedRoutes.pinned()");
    }

    public interface Link {}

    public record Head(String id) implements Link {}

    @PlanningEntity
    @SuppressWarnings({"removal", "deprecation"})
    public static class Halt implements Link {
        String id;

        @PlanningPin
        boolean pinned;

        @PlanningVariable(graphType = PlanningVariableGraphType.CHAINED)
        Link previous;
    }

    @PlanningSolution
    public static class Chained implements App, RoutingSolution<Chained> {
        static final Head RESERVED = new Head("reserved");

        @ProblemFactCollectionProperty
        @ValueRangeProvider
        List<Head> heads = new ArrayList<>(List.of(RESERVED));

        @PlanningEntityCollectionProperty
        @ValueRangeProvider
        List<Halt> halts = new ArrayList<>();

        @PlanningScore
        HardMediumSoftLongScore score;

        Problem problem;
        boolean bindsPins = true;

        /** Only the plan's routes are linked, so the solution is not initialized. */
        static Chained of(Plan plan) {
            Chained app = new Chained();
            app.problem = plan.problem();
            app.problem.vehicles().forEach(vehicle -> app.heads.add(new Head(vehicle.id())));
            for (Stop stop : app.problem.stops()) {
                Halt halt = new Halt();
                halt.id = stop.id();
                app.halts.add(halt);
            }
            for (Route route : plan.routes()) {
                Link previous = app.heads.get(1 + app.problem.vehicles().indexOf(route.vehicle()));
                for (int i = 0; i < route.stops().size(); i++) {
                    Halt halt = app.halts.get(
                            app.problem.stops().indexOf(route.stops().get(i)));
                    halt.previous = previous;
                    halt.pinned = i < route.pinned();
                    previous = halt;
                }
            }
            return app;
        }

        @Override
        public Plan toPlan() {
            return routes().read(problem);
        }

        @Override
        public void apply(Plan plan, ScoreDirector<Chained> scoreDirector) {
            routes().write(plan, scoreDirector);
        }

        @Override
        public ToIntFunction<List<Stop>> objections() {
            return stops -> 0;
        }

        private ChainedRoutes<Link, Halt> routes() {
            return ChainedRoutes.<Link, Halt>of("previous", halt -> halt.previous, (halt, link) -> halt.previous = link)
                    .vehicles(heads, Head::id)
                    .visits(halts, halt -> halt.id)
                    .pinned(halt -> bindsPins && halt.pinned)
                    .unservedOn(RESERVED);
        }
    }
}
