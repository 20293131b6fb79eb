package io.github.tandemsolver.benchmark.internal.study;

import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.tandemsolver.benchmark.internal.Outcome;
import io.github.tandemsolver.chained.api.ChainedModel;
import io.github.tandemsolver.chained.api.RoutePlan;
import io.github.tandemsolver.electric.api.ElectricModel;
import io.github.tandemsolver.electric.api.ElectricSolution;
import io.github.tandemsolver.electricformats.api.ElectricInstance;
import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.ReadOptions;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;

/** An instance in the planning model that a study solves it with. */
interface RunModel<S> {
    static RunModel<?> of(String name, byte[] content) {
        return ElectricInstance.isElectric(name, new BufferedInputStream(new ByteArrayInputStream(content)))
                ? new Electric(ElectricInstance.read(name, new ByteArrayInputStream(content), false))
                : new Routing(Instance.read(name, new ByteArrayInputStream(content), ReadOptions.defaults()));
    }

    S unsolved();

    SolverConfig domainConfig();

    MoveIteratorFactoryConfig moves();

    Outcome outcomeOf(S solution);

    ParetoFront frontOf(S solution);

    RunResult.Front plain(ParetoFront front);

    record Routing(Instance instance) implements RunModel<RoutePlan> {
        @Override
        public RoutePlan unsolved() {
            return RoutePlan.of(instance.initialPlan());
        }

        @Override
        public SolverConfig domainConfig() {
            return ChainedModel.domainConfig();
        }

        @Override
        public MoveIteratorFactoryConfig moves() {
            return new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(ObservedMoves.Routing.class);
        }

        @Override
        public Outcome outcomeOf(RoutePlan solution) {
            return Outcome.of(instance, solution);
        }

        @Override
        public ParetoFront frontOf(RoutePlan solution) {
            return solution.paretoFront();
        }

        @Override
        public RunResult.Front plain(ParetoFront front) {
            List<List<Double>> points = new ArrayList<>();
            for (ParetoFront.Member member : front.members()) {
                List<Double> point = new ArrayList<>();
                for (Criterion criterion : front.criteria()) {
                    long value = member.values().get(point.size());
                    point.add(instance.units().of(criterion, criterion.isMaximised() ? -value : value));
                }
                points.add(point);
            }
            List<Request> unserved = points.isEmpty()
                    ? instance.problem().requests()
                    : front.members().get(0).plan().unserved();
            return new RunResult.Front(unserved.size(), points);
        }
    }

    /** It has no fronts. */
    record Electric(ElectricInstance instance) implements RunModel<ElectricSolution> {
        @Override
        public ElectricSolution unsolved() {
            return ElectricSolution.of(instance.problem());
        }

        @Override
        public SolverConfig domainConfig() {
            return ElectricModel.domainConfig();
        }

        @Override
        public MoveIteratorFactoryConfig moves() {
            return new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(ObservedMoves.Electric.class);
        }

        @Override
        public Outcome outcomeOf(ElectricSolution solution) {
            return Outcome.of(instance, solution);
        }

        @Override
        public ParetoFront frontOf(ElectricSolution solution) {
            return ParetoFront.EMPTY;
        }

        @Override
        public RunResult.Front plain(ParetoFront front) {
            return new RunResult.Front(instance.problem().requests().size(), List.of());
        }
    }
}
