package io.github.tandemsolver.engine.internal.problem;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.evaluation.MissedReasons;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.progress.Tolerances;
import io.github.tandemsolver.engine.internal.rule.AssignmentRule;
import io.github.tandemsolver.engine.internal.rule.Prices;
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

    public final long earliestStart;
    public final long latestEnd;
    /** How many stops are done. The search drives them in no time, and goes on from {@link #origin}. */
    public final int done;
    /** Where the vehicle is after them. */
    public final int origin;
    /** Whether the search may keep the route's reloads and release times itself. */
    public final boolean isSummarised;
    /** By request, for each of its stops; empty if moves have no price. */
    private final long[] movePrices;
    /** Whether some rule escapes the route summaries, so that the route evaluator has the last word. */
    public final boolean needsExactCheck;

    /** Whether that is so for other reasons than the vehicle's own rule and cost, or its choice of reloads. */
    public final boolean needsEvaluator;

    /** Whether a route needs its times. Without, any order of single stops is on time. */
    public final boolean isTimed;

    public final boolean refusesSome;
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
        Progress progress = Progress.of(vehicle);
        Tolerances tolerances = progress.tolerances();
        History history = progress.history();
        isSummarised = !progress.needsEvaluator();
        done = history == null ? 0 : history.done().tasks();
        origin = history == null ? vehicle.start() : history.free().location();
        earliestStart = progress.earliestStart(vehicle);
        capacity = new long[problem.stops.dimensions];
        Arrays.setAll(
                capacity,
                dimension -> vehicle.capacity().dimensions() == 0
                                || problem.penalties != null
                                || reloads.length > 0
                                || tolerances.concerns(Rule.CAPACITY)
                        ? Long.MAX_VALUE / 2
                        : vehicle.capacity().get(dimension));
        long shiftEnd = tolerances.extend(
                (problem.penalties == null ? vehicle.shift() : TimeWindow.ALWAYS).close(), Rule.SHIFT_END, null);
        // A vehicle with nothing left to do may be home already, however late it is now.
        latestEnd = history == null ? shiftEnd : Math.max(shiftEnd, earliestStart + legs.time(origin, vehicle.end()));
        maxStops = (int) Math.min(Integer.MAX_VALUE, tolerances.extend(vehicle.maxStops(), Rule.MAX_STOPS, null));
        rules = work.exact() ? given : given.withSetups();
        hasSummaries = (problem.penalties != null && reloads.length == 0)
                || !rules.summaries().isEmpty();
        needsEvaluator = rules.needsEvaluator() || (reloads.length > 0 && OwnRules.appliesTo(vehicle));
        needsExactCheck = needsEvaluator || reloads.length > 0 || OwnRules.appliesTo(vehicle);
        isTimed = problem.stops.hasWindows
                || problem.stops.hasPairs
                || latestEnd < TimeWindow.ALWAYS.close()
                || hasSummaries
                || !isSummarised
                || reloads.length > 0;
        List<Request> requests = problem.source.requests();
        qualified = new boolean[requests.size()];
        for (int request = 0; request < qualified.length; request++) {
            Request asked = requests.get(request);

            boolean hasBegun = problem.isBound(request) && problem.boundTo(request) == problem.indexOf(vehicle);
            qualified[request] =
                    ((vehicle.skills().containsAll(asked.skills()) || tolerances.of(Rule.SKILLS, asked.first()) > 0)
                            && (hasBegun
                                    || (AssignmentRule.allows(vehicle, progress, asked)
                                            && MissedReasons.canLoad(vehicle, asked))));
        }
        movePrices = Prices.MOVE.appliesTo(vehicle)
                ? requests.stream()
                        .mapToLong(request -> Prices.MOVE.of(vehicle, request))
                        .toArray()
                : new long[0];
        refusesSome = IntStream.range(0, qualified.length).anyMatch(request -> !qualified[request]);
    }

    /** What a stop costs wherever it is in the route. */
    public long costOf(int stop) {
        return costPerWorkTime * work[stop] + (movePrices.length == 0 ? 0 : movePrices[StopTable.requestOf(stop)]);
    }

    /** Whether the vehicle may take the request at all: by its skills, and by what ties requests to vehicles. */
    public boolean mayTake(int request) {
        return !refusesSome || qualified[request];
    }
}
