package io.github.tandemsolver.chained.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.model.api.StopId;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Drives a published plan on paper, from where the vans really are. It shares no code with the engine's evaluator. */
final class PlanReplay {
    private PlanReplay() {}

    static void assertDrivable(Plan plan, long now, Collection<SimulatedVan> vans, Set<String> orders) {
        Map<String, Route> routes = plan.routes().stream()
                .collect(Collectors.toMap(route -> route.vehicle().id(), route -> route));
        for (SimulatedVan van : vans) {
            if (routes.containsKey(van.id)) {
                assertDrivable(routes.get(van.id), now, van);
            } else {
                assertThat(van.halts).isEmpty();
                assertThat(van.goods.keySet()).allMatch(order -> van.isBroken || order.startsWith("cancelled"));
            }
        }
        List<String> listed = Stream.concat(
                        plan.routes().stream().flatMap(route -> route.stops().stream()),
                        plan.unserved().stream().flatMap(request -> request.stops().stream()))
                .map(Stop::id)
                .toList();
        assertThat(listed).as("no order is lost").doesNotHaveDuplicates().containsAll(orders);
        assertThat(plan.violations()).isEmpty();
    }

    private static void assertDrivable(Route route, long now, SimulatedVan van) {
        Vehicle vehicle = route.vehicle();
        Schedule schedule = route.schedule();
        List<Schedule.Call> calls = SimulatedVan.haltsOf(schedule);
        for (int i = 0; i < van.halts.size(); i++) {
            SimulatedVan.Halt real = van.halts.get(i);
            Schedule.Call call = calls.get(i);
            assertThat(List.of(StopId.of(call.stop()), call.arrival(), call.start() + call.service()))
                    .as("history of van %s", van.id)
                    .containsExactly(StopId.of(real.stop()), real.arrival(), real.end());
        }
        if (van.isBroken) {
            assertThat(calls).hasSameSizeAs(van.halts);
            return;
        }
        boolean hasLeft = van.departure >= 0;
        assertThat(schedule.departure()).matches(time -> hasLeft ? time == van.departure : time >= now);
        Map<String, Long> goods = new HashMap<>(van.goods);
        Set<String> committed = Set.copyOf(goods.keySet());
        long time = hasLeft ? Math.max(now, van.free) : schedule.departure();
        int location = van.location;
        for (int i = van.halts.size(); i < calls.size(); i++) {
            if ((i == 0 && !hasLeft)
                    || (i > van.halts.size() && calls.get(i - 1).stop().isReload())) {
                calls.stream()
                        .skip(i)
                        .map(Schedule.Call::stop)
                        .takeWhile(stop -> !stop.isReload())
                        .filter(Stop::isSuppliedFromDepot)
                        .forEach(stop ->
                                goods.put(stop.id(), stop.request().delivered().get(0)));
                assertFits(goods, vehicle);
            }
            Schedule.Call call = calls.get(i);
            Stop stop = call.stop();
            assertThat(call.arrival())
                    .as("arrival of van %s at %s", van.id, stop)
                    .isGreaterThanOrEqualTo(time + vehicle.travel().durations().get(location, stop.location()));
            assertThat(call.start())
                    .isGreaterThanOrEqualTo(
                            Math.max(call.arrival(), stop.windows().get(0).open()));
            if (!committed.contains(SimulatedVan.orderOf(stop))) {
                assertThat(call.start())
                        .as("only a committed stop may be late, not %s", stop)
                        .isLessThanOrEqualTo(stop.windows().get(0).close());
            }
            if (stop.isReload()) {
                goods.keySet().removeIf(order -> order.startsWith("collected") || order.startsWith("cancelled"));
            } else if (stop.kind() == Stop.Kind.PICKUP) {
                goods.put(SimulatedVan.orderOf(stop), stop.request().pickedUp().get(0));
            } else if (stop.isCollectedForDepot()) {
                goods.put("collected " + stop.id(), stop.request().pickedUp().get(0));
            } else {
                assertThat(goods.remove(SimulatedVan.orderOf(stop)))
                        .as("the goods of %s on van %s", stop, van.id)
                        .isNotNull();
            }
            assertFits(goods, vehicle);
            time = call.start() + stop.service(vehicle);
            location = stop.location();
        }
        assertThat(goods.keySet())
                .as("all that van %s carries is delivered", van.id)
                .allMatch(order -> order.startsWith("collected") || order.startsWith("cancelled"));
    }

    private static void assertFits(Map<String, Long> goods, Vehicle vehicle) {
        assertThat(goods.values().stream().mapToLong(amount -> amount).sum())
                .isLessThanOrEqualTo(vehicle.capacity().get(0));
    }
}
