package io.github.tandemsolver.cluster.internal;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.parallel.MigratingSearch;
import io.github.tandemsolver.engine.internal.plan.Solution;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A plan as indices of its problem's vehicles and stops. No cost is sent, since the receiver would not trust it. */
final class PlanCodec {
    private PlanCodec() {}

    static byte[] encode(Plan plan) {
        Map<Vehicle, Integer> vehicles = indices(plan.problem().vehicles());
        Map<Stop, Integer> stops = indices(plan.problem().stops());
        Encoder out = new Encoder(Kind.PLAN);
        out.list(plan.routes(), route -> {
            out.number(requireNonNull(vehicles.get(route.vehicle())));
            out.list(route.stops(), stop -> out.number(requireNonNull(stops.get(stop))));
            out.number(route.pinned());
        });
        return out.toBytes();
    }

    static Plan decode(byte[] message, Problem problem) {
        Decoder in = new Decoder(message).expect(Kind.PLAN);
        return Plan.of(
                problem,
                in.list(() -> Route.of(in.oneOf(problem.vehicles()), in.list(() -> in.oneOf(problem.stops())))
                        .withPinned(in.natural())));
    }

    /** Returns null if the plan is damaged or invalid, and so was dropped. */
    static @Nullable Solution deliver(byte[] message, MigratingSearch search) {
        try {
            return search.receive(decode(message, search.latest().problem().source));
        } catch (IllegalArgumentException damaged) {
            return null;
        }
    }

    private static <T> Map<T, Integer> indices(List<T> values) {
        Map<T, Integer> indices = new HashMap<>();
        values.forEach(value -> indices.put(value, indices.size()));
        return indices;
    }
}
