package io.github.tandemsolver.engine.internal.problem;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.rule.RuleSet;
import io.github.tandemsolver.engine.internal.rule.Task;
import io.github.tandemsolver.engine.internal.schedule.OwnRules;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What interchangeable vehicles have in common. A vehicle with pinned stops is a kind of its own. */
public final class VehicleKind {
    public final int index;
    public final Vehicle vehicle;
    public final Legs legs;
    /** The leading stops that may not move. */
    public final int pinned;

    public final long fixedCost;
    public final int maxStops;

    /** Those that apply to these vehicles in this problem. */
    public final RuleSet rules;

    /** Whether the objective counts the vehicle's prices. */
    public final boolean countsPrices;

    public final long maxDuration;

    /** By stop. */
    public final Task[] tasks;

    public final Task[] reloads;

    public final boolean hasSummaries;
    public final IntList members = new IntList();
    public final long costPerWorkTime;
    /** For each stop, the least time spent there: its service, and its setup if that can never be skipped. */
    public final long[] work;

    /** Boundless if penalties or reloads stand in for it. */
    public final long[] capacity;

    public final long latestEnd;
    /** Whether some rule escapes the route summaries, so that the route evaluator has the last word. */
    public final boolean needsExactCheck;

    /** Whether that is so for other reasons than the vehicle's own rule and cost, or its choice of reloads. */
    public final boolean needsEvaluator;

    /** Whether a route needs its times. Without, any order of single stops is on time. */
    public final boolean isTimed;

    public final boolean lacksSomeSkill;
    private final boolean[] qualified;

    VehicleKind(int index, Vehicle vehicle, int pinned, IndexedProblem problem, StopTable.Work work, RuleSet given) {
        this.index = index;
        this.vehicle = vehicle;
        this.pinned = pinned;
        this.work = work.least();
        Objective objective = problem.source.objective();
        countsPrices = objective == Objective.COST;
        maxDuration = vehicle.maxDuration();
        tasks = work.tasks();
        reloads = vehicle.reloads().stream()
                .map(reload -> Task.of(
                        reload,
                        reload.windows().get(0).open(),
                        reload.windows().get(reload.windows().size() - 1).close(),
                        reload.service(vehicle),
                        0))
                .toArray(Task[]::new);
        legs = new Legs(vehicle, objective, problem.legMatrices);
        fixedCost = objective == Objective.COST ? vehicle.fixedCost() : 0;
        costPerWorkTime = objective == Objective.COST ? vehicle.costPerWorkTime() : 0;
        capacity = new long[problem.stops.dimensions];
        Arrays.setAll(
                capacity,
                dimension -> vehicle.capacity().dimensions() == 0 || problem.penalties != null || reloads.length > 0
                        ? Long.MAX_VALUE / 2
                        : vehicle.capacity().get(dimension));
        latestEnd = (problem.penalties == null ? vehicle.shift() : TimeWindow.ALWAYS).close();
        maxStops = vehicle.maxStops();
        rules = work.exact() ? given : given.withSetups();
        hasSummaries = (problem.penalties != null && reloads.length == 0)
                || !rules.summaries().isEmpty();
        needsEvaluator = rules.needsEvaluator() || (reloads.length > 0 && OwnRules.appliesTo(vehicle));
        needsExactCheck = needsEvaluator || reloads.length > 0 || OwnRules.appliesTo(vehicle);
        isTimed = problem.stops.hasWindows
                || problem.stops.hasPairs
                || latestEnd < TimeWindow.ALWAYS.close()
                || hasSummaries
                || reloads.length > 0;
        List<Request> requests = problem.source.requests();
        qualified = new boolean[requests.size()];
        for (int request = 0; request < qualified.length; request++) {
            qualified[request] =
                    vehicle.skills().containsAll(requests.get(request).skills());
        }
        lacksSomeSkill = IntStream.range(0, qualified.length).anyMatch(request -> !qualified[request]);
    }

    public boolean hasSkillsFor(int request) {
        return !lacksSomeSkill || qualified[request];
    }
}
