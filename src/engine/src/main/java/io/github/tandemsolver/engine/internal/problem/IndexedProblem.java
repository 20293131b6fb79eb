package io.github.tandemsolver.engine.internal.problem;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.evaluation.MissedReasons;
import io.github.tandemsolver.engine.internal.evaluation.UnservableReasons;
import io.github.tandemsolver.engine.internal.evaluation.VehicleKinds;
import io.github.tandemsolver.engine.internal.progress.Commitments;
import io.github.tandemsolver.engine.internal.rule.Prices;
import io.github.tandemsolver.engine.internal.rule.RuleSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A problem and its pins, with vehicles, requests and stops numbered. Immutable, so threads can share it. */
public final class IndexedProblem {
    private static final int STOPS_OF_SMALL_PROBLEM = 150;

    public final Problem source;
    public final StopTable stops;
    public final int requestCount;
    public final int vehicleCount;
    /** Whether fewer vehicles beat any saving in cost. */
    public final boolean vehiclesFirst;

    public final List<VehicleKind> kinds;
    public final Neighbours neighbours;
    /** Null unless there are pairs and windows. Single stops gain nothing from it. */
    public final @Nullable TimelyNeighbours timelyNeighbours;

    public final RelatedRequests related;
    public final boolean hasPrizes;
    public final boolean pricesLongestDuty;

    /** Null if every rule is hard. */
    public final @Nullable Penalties penalties;

    public final Conflicts conflicts;

    final LegMatrices legMatrices = new LegMatrices();
    /** The priority of a request whose goods are aboard or that was assigned by hand. It outweighs all others together. */
    public static final long HELD_PRIORITY = 1L << 47;

    private final VehicleKind[] kindOf;
    private final int[] boundTo;
    private final boolean[] hopeless;
    private final long[] priorities;

    /** Negative for a request that is not optional. */
    private final long[] prizes;

    private final Map<Vehicle, Integer> vehicleIndices = new HashMap<>();

    /** Takes the problem and the pins of a plan. */
    public IndexedProblem(Plan plan) {
        this(plan, null, Conflicts.NONE);
    }

    /** The same, with what was learnt from an app's score. With penalties, a route may be overloaded or late. */
    public IndexedProblem(Plan plan, @Nullable Penalties penalties, Conflicts conflicts) {
        this.conflicts = conflicts;
        this.penalties = penalties;
        source = plan.problem();
        stops = new StopTable(source, penalties == null);
        requestCount = source.requests().size();
        vehicleCount = source.vehicles().size();
        vehiclesFirst = source.objective() == Objective.VEHICLES && penalties == null;
        source.vehicles().forEach(vehicle -> vehicleIndices.put(vehicle, vehicleIndices.size()));
        boundTo = new int[requestCount];
        Arrays.fill(boundTo, -1);
        int[] pinned = new int[vehicleCount];
        for (Route route : plan.routes()) {
            int vehicle = indexOf(route.vehicle());
            pinned[vehicle] = route.pinned();
            route.stops()
                    .subList(0, route.pinned())
                    .forEach(stop -> boundTo[StopTable.requestOf(stops.indexOf(stop))] = vehicle);
        }
        kindOf = new VehicleKind[vehicleCount];
        kinds = groupVehicles(pinned);
        neighbours = new Neighbours(source, stops);
        timelyNeighbours = stops.hasPairs && stops.hasWindows && vehicleCount > 0
                ? new TimelyNeighbours(
                        stops, neighbours, source.vehicles().get(0).travel().durations())
                : null;
        Commitments commitments = Commitments.of(source);
        Predicate<Request> isHeld = request -> commitments.holderOf(request) != null;
        priorities = source.requests().stream()
                .mapToLong(request -> isHeld.test(request)
                        ? HELD_PRIORITY
                        : (long) request.priority() * request.stops().size())
                .toArray();
        related = new RelatedRequests(source);
        prizes = source.requests().stream()
                .mapToLong(request -> request.isOptional() && !isHeld.test(request) ? Prices.PRIZE.of(request) : -1)
                .toArray();
        hasPrizes = source.requests().stream().anyMatch(Request::isOptional);
        pricesLongestDuty = source.vehicles().stream().anyMatch(Prices.LONGEST_DUTY::appliesTo);
        hopeless = new boolean[requestCount];
        UnservableReasons reasons = new UnservableReasons(plan.problem());
        for (int request = 0; request < requestCount; request++) {
            Request given = source.requests().get(request);
            hopeless[request] = penalties == null
                    && boundTo[request] < 0
                    && !isHeld.test(given)
                    && (MissedReasons.isCertain(source, given)
                            || reasons.whyNever(given).isPresent());
        }
    }

    public boolean isSmall() {
        return source.stops().size() <= STOPS_OF_SMALL_PROBLEM;
    }

    /** Such a problem reaches its smallest fleet early, and good plans for that fleet differ widely. */
    public boolean isSmallWithVehiclesFirst() {
        return vehiclesFirst && isSmall();
    }

    public int indexOf(Vehicle vehicle) {
        return requireNonNull(vehicleIndices.get(vehicle), "The vehicle is not part of the problem.");
    }

    public VehicleKind kindOf(int vehicle) {
        return kindOf[vehicle];
    }

    /** Whether a pinned stop ties the request to its vehicle. Such a request never leaves its route. */
    public boolean isBound(int request) {
        return boundTo[request] >= 0;
    }

    /** The vehicle that a bound request is tied to. */
    public int boundTo(int request) {
        return boundTo[request];
    }

    /** Whether the request is known to fit no route. The search ignores it. */
    public boolean isHopeless(int request) {
        return hopeless[request];
    }

    /** The priority lost by leaving the request unserved. */
    public long priorityOf(int request) {
        return priorities[request];
    }

    public boolean isOptional(int request) {
        return prizes[request] >= 0;
    }

    public long prizeOf(int request) {
        return Math.max(0, prizes[request]);
    }

    /** As {@link Criterion#DEMAND} defines it. */
    public long demandOf(int request) {
        Request given = source.requests().get(request);
        return source.dimensions() == 0
                ? 1
                : given.pickedUp().get(0)
                        + (given.isPair() ? 0 : given.delivered().get(0));
    }

    public Route toRoute(int vehicle, int[] route) {
        return Route.of(
                        source.vehicles().get(vehicle),
                        Arrays.stream(route).mapToObj(stops::stop).toList())
                .withPinned(kindOf[vehicle].pinned);
    }

    private List<VehicleKind> groupVehicles(int[] pinned) {
        Function<Vehicle, RuleSet> rules = RuleSet.forStops(source.stops());
        Map<Object, VehicleKind> byKey = new LinkedHashMap<>();
        Map<String, StopTable.Work> workByType = new HashMap<>();
        for (int index = 0; index < vehicleCount; index++) {
            Vehicle vehicle = source.vehicles().get(index);
            Object key = pinned[index] > 0 ? vehicle : VehicleKinds.keyOf(vehicle);
            VehicleKind kind = byKey.get(key);
            if (kind == null) {
                StopTable.Work work = workByType.computeIfAbsent(vehicle.type(), type -> stops.workOf(vehicle));
                kind = new VehicleKind(byKey.size(), vehicle, pinned[index], this, work, rules.apply(vehicle));
                byKey.put(key, kind);
            }
            kind.members.add(index);
            kindOf[index] = kind;
        }
        return List.copyOf(byKey.values());
    }
}
