package io.github.tandemsolver.engine.internal.progress;

import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What ties requests to vehicles, which go by their ids. The whole fleet shares one. */
public final class Commitments {
    /** The price of a move until the caller or the first report has set it. */
    public static final long UNPRICED = -1;

    /** Ten times as much for every stop still fits a sum of costs. */
    public static final long HIGHEST_MOVE_PRICE = 1L << 42;

    public static final Commitments NONE =
            new Commitments(new Terms(UNPRICED, false, false), Map.of(), Map.of(), Map.of(), Map.of());

    /** What holds for all requests.
     *
     * @param isUnderWay whether any vehicle has reported progress
     * @param toleratesDelays false while only changes that know no times have been made; a route may then break rules
     */
    public record Terms(long movePrice, boolean isUnderWay, boolean toleratesDelays) {}

    public final Terms terms;
    /** The vehicle that had each request when the plan was last changed, or that had it last. */
    public final Map<Request, String> usual;
    /** Assigned by hand. */
    public final Map<Request, String> locked;
    /** The requests that fetch goods from a vehicle that has broken down. */
    public final Map<Request, String> transfers;

    private final Map<Request, String> holders;
    private final Map<String, List<Request>> held = new HashMap<>();
    private final Set<String> usualVehicles;

    /** @param aboard the vehicle that has loaded each delivery from the depot */
    public Commitments(
            Terms terms,
            Map<Request, String> usual,
            Map<Request, String> locked,
            Map<Request, String> transfers,
            Map<Request, String> aboard) {
        this.terms = terms;
        this.usual = Collections.unmodifiableMap(new LinkedHashMap<>(usual));
        this.locked = Collections.unmodifiableMap(new LinkedHashMap<>(locked));
        this.transfers = Collections.unmodifiableMap(new LinkedHashMap<>(transfers));
        holders = new LinkedHashMap<>(locked);
        holders.putAll(aboard);
        holders.forEach((request, vehicle) ->
                held.computeIfAbsent(vehicle, first -> new ArrayList<>()).add(request));
        usualVehicles = Set.copyOf(usual.values());
    }

    /** Those of a problem's fleet. */
    public static Commitments of(Problem problem) {
        return problem.vehicles().isEmpty()
                ? NONE
                : Progress.of(problem.vehicles().get(0)).commitments();
    }

    /** For each stop; zero until the day is under way. */
    public long movePrice() {
        return terms.isUnderWay ? Math.max(0, terms.movePrice) : 0;
    }

    /** The vehicle that must serve the request, because it has the goods or was assigned by hand. */
    public @Nullable String holderOf(Request request) {
        return holders.isEmpty() ? null : holders.get(request);
    }

    public List<Request> heldBy(Vehicle vehicle) {
        return held.getOrDefault(vehicle.id(), List.of());
    }

    public boolean holdsAny() {
        return !holders.isEmpty();
    }

    /** Whether the vehicle differs from an idle one of its kind. */
    public boolean singlesOut(Vehicle vehicle) {
        return held.containsKey(vehicle.id()) || (movePrice() > 0 && usualVehicles.contains(vehicle.id()));
    }
}
