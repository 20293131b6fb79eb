package io.github.tandemsolver.model.api;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Stop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A stop that has left its vehicle.
 *
 * @param from the id of the vehicle that had it
 * @param to that of the one that has it now; null if it is unserved
 */
public record Reassignment(
        StopId stop, String from, @Nullable String to) {
    /** In the order of the later plan's stops. New and cancelled ones don't count. */
    public static List<Reassignment> between(Plan earlier, Plan later) {
        Map<StopId, String> before = vehiclesOf(earlier);
        Map<StopId, String> after = vehiclesOf(later);
        List<Reassignment> moved = new ArrayList<>();
        for (Stop stop : later.problem().stops()) {
            StopId id = StopId.of(stop);
            String from = before.get(id);
            if (from != null && !from.equals(after.get(id))) {
                moved.add(new Reassignment(id, from, after.get(id)));
            }
        }
        return List.copyOf(moved);
    }

    private static Map<StopId, String> vehiclesOf(Plan plan) {
        Map<StopId, String> vehicles = new HashMap<>();
        plan.routes()
                .forEach(route -> route.stops()
                        .forEach(stop ->
                                vehicles.put(StopId.of(stop), route.vehicle().id())));
        return vehicles;
    }
}
