package io.github.tandemsolver.service.internal.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.report.internal.Convergence;
import io.github.tandemsolver.service.internal.state.JobState;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The document that keeps a job's best plan, front and convergence curve. Its field names are a stored format. */
public record StoredPlans(
        List<StoredRoute> best,
        List<String> objectives,
        List<StoredMember> front,
        List<Convergence.Sample> convergence) {
    private static final ObjectMapper JSON = new ObjectMapper();

    record StoredRoute(String vehicle, int pinned, List<String> tasks) {}

    /** The values are in the engine's units. */
    record StoredMember(List<Long> values, List<StoredRoute> routes) {}

    private record Member(List<Long> values, Plan plan) implements ParetoFront.Member {}

    public static String write(JobState state) {
        try {
            return JSON.writeValueAsString(new StoredPlans(
                    routesOf(state.plan()),
                    state.front().criteria().stream().map(Criterion::label).toList(),
                    state.front().members().stream()
                            .map(member -> new StoredMember(member.values(), routesOf(member.plan())))
                            .toList(),
                    state.convergence()));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Puts the stored plans on the day that the input and the changes have led to. */
    static JobState read(String document, JobState state) {
        StoredPlans stored;
        try {
            stored = JSON.readValue(document, StoredPlans.class);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
        Function<List<StoredRoute>, Plan> resolver = resolverFor(state.plan().problem());
        ParetoFront front = ParetoFront.of(
                stored.objectives.stream().map(Criterion::ofLabel).toList(),
                stored.front.stream()
                        .<ParetoFront.Member>map(member -> new Member(member.values, resolver.apply(member.routes)))
                        .toList());
        return state.with(resolver.apply(stored.best), front, stored.convergence);
    }

    private static List<StoredRoute> routesOf(Plan plan) {
        return plan.routes().stream()
                .map(route -> new StoredRoute(
                        route.vehicle().id(),
                        route.pinned(),
                        route.stops().stream().map(Words::nameOf).toList()))
                .toList();
    }

    private static Function<List<StoredRoute>, Plan> resolverFor(Problem problem) {
        Map<String, Vehicle> vehicles =
                problem.vehicles().stream().collect(Collectors.toMap(Vehicle::id, Function.identity()));
        Map<String, Stop> stops =
                problem.stops().stream().collect(Collectors.toMap(Words::nameOf, Function.identity()));
        return routes -> Plan.of(
                problem,
                routes.stream()
                        .map(route -> Route.of(
                                        requireNonNull(vehicles.get(route.vehicle), route.vehicle),
                                        route.tasks.stream()
                                                .map(task -> requireNonNull(stops.get(task), task))
                                                .toList())
                                .withPinned(route.pinned))
                        .toList());
    }
}
