package io.github.tandemsolver.phase.api;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Describes a model with a {@code @PlanningListVariable}, for its {@link BoundSolution}. Make one for each call, because
 * every planning clone has entities of its own.
 *
 * @param <E> the entity that has the list
 * @param <V> the values in it
 * @param <L> your own type of location; equal ones share a row of the matrices
 */
public final class ListBinding<E, V, L> {
    private final ToLongBiFunction<L, L> travelTime;
    private ListRoutes<E, V> routes;
    private @Nullable ToLongBiFunction<L, L> distance;
    private Objective objective = Objective.VEHICLES;

    // Functions, because writing routes needs none of this.
    private Supplier<Stream<@Nullable L>> depots = Stream::empty;
    private Supplier<Stream<@Nullable L>> places = Stream::empty;
    private BiFunction<ToIntFunction<@Nullable L>, Travel, List<Vehicle>> fleet = (rows, travel) -> List.of();
    private Function<ToIntFunction<@Nullable L>, List<Request>> requests = rows -> List.of();

    private ListBinding(ListRoutes<E, V> routes, ToLongBiFunction<L, L> travelTime) {
        this.routes = routes;
        this.travelTime = travelTime;
    }

    /**
     * Starts a binding.
     *
     * @param getter must return the variable's own list, not a copy
     * @param travelTime in seconds, if you give any time as a value of {@code java.time}
     */
    public static <E, V, L> ListBinding<E, V, L> of(
            String variableName, Function<E, List<V>> getter, ToLongBiFunction<L, L> travelTime) {
        return new ListBinding<>(ListRoutes.of(variableName, getter), travelTime);
    }

    /** Vehicles that return to where they start. */
    public ListBinding<E, V, L> vehicles(
            Collection<E> entities,
            Function<E, ?> id,
            Function<E, @Nullable L> depot,
            BiConsumer<E, Vehicle.Builder> details) {
        return vehicles(entities, id, depot, depot, details);
    }

    /** Vehicles with a start and an end each. Null is anywhere. */
    public ListBinding<E, V, L> vehicles(
            Collection<E> entities,
            Function<E, ?> id,
            Function<E, @Nullable L> start,
            Function<E, @Nullable L> end,
            BiConsumer<E, Vehicle.Builder> details) {
        routes = routes.vehicles(entities, id.andThen(String::valueOf));
        fleet = (rows, travel) -> entities.stream()
                .map(entity -> {
                    Vehicle.Builder vehicle = Vehicle.builder(String.valueOf(id.apply(entity)), travel)
                            .start(rows.applyAsInt(start.apply(entity)))
                            .end(rows.applyAsInt(end.apply(entity)));
                    details.accept(entity, vehicle);
                    return vehicle.build();
                })
                .toList();
        depots = () -> entities.stream().flatMap(entity -> Stream.of(start.apply(entity), end.apply(entity)));
        return this;
    }

    /** The function gets a stop with its id and location, and makes a request of it with {@link Request#single}. */
    public ListBinding<E, V, L> visits(
            Collection<V> values,
            Function<V, ?> id,
            Function<V, @Nullable L> location,
            BiFunction<V, Stop.Builder, Request.Builder> request) {
        routes = routes.visits(values, id.andThen(String::valueOf));
        requests = rows -> values.stream()
                .map(value -> {
                    L place = location.apply(value);
                    if (place == null) {
                        throw new IllegalArgumentException(
                                "The stop (%s) has no location.\nMaybe leave it out of the solution."
                                        .formatted(id.apply(value)));
                    }
                    return request.apply(value, Stop.at(String.valueOf(id.apply(value)), rows.applyAsInt(place)))
                            .build();
                })
                .toList();
        places = () -> values.stream().map(location);
        return this;
    }

    /** Without this, the travel times serve as distances too. */
    public ListBinding<E, V, L> distances(ToLongBiFunction<L, L> function) {
        distance = function;
        return this;
    }

    /** Without this, Tandem finds out from the score whether vehicles count first. */
    public ListBinding<E, V, L> objective(Objective chosen) {
        objective = chosen;
        return this;
    }

    /** The entity's {@code @PlanningPinToIndex}. */
    public ListBinding<E, V, L> pinned(ToIntFunction<E> pinIndex) {
        routes = routes.pinned(pinIndex);
        return this;
    }

    Plan read() {
        List<L> locations = Stream.concat(depots.get(), places.get())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        Map<@Nullable L, Integer> rows = new HashMap<>();
        locations.forEach(location -> rows.put(location, rows.size()));
        ToIntFunction<@Nullable L> rowOf = location -> rows.getOrDefault(location, Vehicle.ANYWHERE);
        Travel times = Travel.of(Matrix.of(locations, travelTime));
        Travel travel = distance == null ? times : times.withDistances(Matrix.of(locations, distance));
        return routes.read(Problem.builder()
                .objective(objective)
                .vehicles(fleet.apply(rowOf, travel))
                .requests(requests.apply(rowOf))
                .build());
    }

    void write(Plan plan, RouteWriter writer) {
        routes.write(plan, writer);
    }
}
