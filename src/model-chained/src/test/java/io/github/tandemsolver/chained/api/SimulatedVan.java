package io.github.tandemsolver.chained.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.model.api.ProgressReport;
import io.github.tandemsolver.model.api.StopId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** A van on the road. It drives the plan that was published last, and knows what has really happened. */
final class SimulatedVan {
    record Halt(Stop stop, long arrival, long end) {}

    final String id;
    final List<Halt> halts = new ArrayList<>();
    /** The ids of the orders whose goods it carries, with their amounts. */
    final Map<String, Long> goods = new HashMap<>();

    long departure = -1;
    int location;
    /** When it is, or will be, at its location with nothing to do. */
    long free;

    boolean isBroken;

    private final ToLongFunction<Stop> delay;

    SimulatedVan(Vehicle vehicle, ToLongFunction<Stop> delay) {
        id = vehicle.id();
        location = vehicle.start();
        this.delay = delay;
    }

    /** A leg that it has begun is finished, but the stop at its end is made only if the plan still has it next. */
    void driveUntil(long now, long published, Route route) {
        if (route == null || isBroken) {
            return;
        }
        Schedule schedule = route.schedule();
        List<Schedule.Call> planned = haltsOf(schedule);
        if (departure < 0) {
            if (schedule.departure() > now) {
                return;
            }
            departure = schedule.departure();
            free = departure;
            load(planned, 0);
        }
        while (free <= now) {
            int next = halts.size() < planned.size()
                    ? planned.get(halts.size()).stop().location()
                    : route.vehicle().end();
            if (halts.size() == planned.size() && next == location) {
                return;
            }
            free = Math.max(free, published) + route.vehicle().travelTime(location, next);
            location = next;
            if (halts.size() == planned.size()
                    || Math.max(
                                    free,
                                    planned.get(halts.size())
                                            .stop()
                                            .windows()
                                            .get(0)
                                            .open())
                            > now) {
                return;
            }
            work(planned, route.vehicle());
        }
    }

    ProgressReport report(long now) {
        ProgressReport report = ProgressReport.of(id).now(now).departed(departure);
        for (Halt halt : halts) {
            if (halt.stop.isReload()) {
                report.reload(halt.stop.id(), halt.arrival, halt.end);
            } else {
                report.stop(StopId.of(halt.stop), halt.arrival, halt.end);
            }
        }
        return report.freeAt(location, free);
    }

    static List<Schedule.Call> haltsOf(Schedule schedule) {
        List<Schedule.Call> calls = new ArrayList<>(schedule.calls());
        for (int i = 0; i < schedule.reloads().size(); i++) {
            calls.add(
                    schedule.reloads().get(i).nextCall() + i,
                    schedule.reloads().get(i).call());
        }
        return calls;
    }

    /** An order keeps the id of its last stop, also when a breakdown has interrupted it. */
    static String orderOf(Stop stop) {
        return stop.request().last().id().replace("from", "to");
    }

    private void work(List<Schedule.Call> planned, Vehicle vehicle) {
        Stop stop = planned.get(halts.size()).stop();
        long end = Math.max(free, stop.windows().get(0).open()) + stop.service(vehicle) + delay.applyAsLong(stop);
        halts.add(new Halt(stop, free, end));
        free = end;
        if (stop.isReload()) {
            goods.keySet().removeIf(order -> order.startsWith("collected") || order.startsWith("cancelled"));
            load(planned, halts.size());
        } else if (stop.kind() == Stop.Kind.PICKUP) {
            goods.put(orderOf(stop), stop.request().pickedUp().get(0));
        } else if (stop.isCollectedForDepot()) {
            goods.put("collected " + stop.id(), stop.request().pickedUp().get(0));
        } else {
            assertThat(goods.remove(orderOf(stop)))
                    .as("the goods of %s on van %s", stop, id)
                    .isNotNull();
        }
    }

    private void load(List<Schedule.Call> planned, int from) {
        planned.stream()
                .skip(from)
                .map(Schedule.Call::stop)
                .takeWhile(stop -> !stop.isReload())
                .filter(Stop::isSuppliedFromDepot)
                .forEach(stop -> goods.put(stop.id(), stop.request().delivered().get(0)));
    }
}
