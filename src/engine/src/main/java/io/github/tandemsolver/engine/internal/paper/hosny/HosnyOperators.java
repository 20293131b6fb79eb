package io.github.tandemsolver.engine.internal.paper.hosny;

import io.github.tandemsolver.engine.internal.operator.CrossoverOperator;
import io.github.tandemsolver.engine.internal.operator.Named;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.OperatorSet;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.operator.RouteOperator;
import io.github.tandemsolver.engine.internal.operator.RoutePoolingCrossover;
import java.util.List;

/** The paper's operators by name. */
public final class HosnyOperators implements OperatorSet {
    static final String SOURCE = "Hosny and Mumford 2009";
    static final String GGA_SOURCE = "Pankratz 2005, after Hosny and Mumford";
    static final String CKKL_SOURCE = "Creput et al. 2004, after Hosny and Mumford";

    @Override
    public List<Named<PlanOperator>> constructors() {
        return List.of(
                new Named<>(
                        "sequential-climbing",
                        SOURCE,
                        "One route at a time: appends a request, then swaps stops by deadline",
                        SequentialConstruction::new),
                new Named<>(
                        "feasible-insertion",
                        CKKL_SOURCE,
                        "Each request at a random valid place",
                        FeasibleInsertion::new));
    }

    @Override
    public List<Named<CrossoverOperator>> crossovers() {
        return List.of(
                new Named<>(
                        "vcx",
                        SOURCE,
                        "Copies the mother's fullest routes and builds new ones in the father's order",
                        VehicleCopyCrossover::new),
                new Named<>(
                        "vmx",
                        SOURCE,
                        "Merges one vehicle of each parent into the mother's other routes",
                        () -> new RoutePoolingCrossover(new SequentialConstruction())),
                new Named<>(
                        "group-crossover",
                        GGA_SOURCE,
                        "A run of the father's vehicles replaces the same vehicles of the mother",
                        () -> new GroupCrossover(OperatorContext::insertUnserved)),
                new Named<>(
                        "sbx",
                        CKKL_SOURCE,
                        "Joins the head of a mother's route to the tail of a father's",
                        () -> RouteGraft.SEQUENCE_BASED),
                new Named<>(
                        "rbx",
                        CKKL_SOURCE,
                        "A route of the father replaces one of the mother",
                        () -> RouteGraft.ROUTE_BASED));
    }

    @Override
    public List<Named<PlanOperator>> mutations() {
        return List.of(
                new Named<>(
                        "vmm",
                        SOURCE,
                        "Merges two vehicles into the other routes",
                        () -> new VehicleRemoval(2, new SequentialConstruction())),
                new Named<>(
                        "group-removal",
                        GGA_SOURCE,
                        "Moves one vehicle's requests to their cheapest places",
                        () -> new VehicleRemoval(1, OperatorContext::insertUnserved)),
                new Named<>(
                        "one-level-exchange",
                        CKKL_SOURCE,
                        "Moves one vehicle's requests to random valid places",
                        () -> new VehicleRemoval(1, new FeasibleInsertion())),
                new Named<>(
                        "lsm",
                        CKKL_SOURCE,
                        "Moves each request of one route to a better place, if there is one",
                        LocalSearchMutation::new));
    }

    @Override
    public List<Named<RouteOperator>> routeImprovers() {
        return List.of(new Named<>(
                "deadline-swap", SOURCE, "Swaps two stops if the later has the earlier deadline", DeadlineSwaps::new));
    }
}
