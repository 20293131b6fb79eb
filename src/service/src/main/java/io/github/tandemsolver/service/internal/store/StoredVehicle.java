package io.github.tandemsolver.service.internal.store;

import io.github.tandemsolver.engine.api.Break;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.Commitments;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.progress.RequestFields;
import io.github.tandemsolver.engine.internal.progress.Timeline;
import io.github.tandemsolver.engine.internal.progress.Tolerances;
import io.github.tandemsolver.formats.internal.io.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the day has made of a vehicle, as part of a {@link StoredDay}. A halt goes by its name: {@code job/5} or {@code reload/1}.
 *
 * @param lateBreaks by id, the latest start of each
 */
record StoredVehicle(
        String id,
        int maxStops,
        int end,
        int pinnedLegs,
        Map<Integer, String> pinnedReloads,
        long now,
        Progress.Status status,
        @Nullable StoredHistory history,
        @Nullable StoredTimeline forecast,
        List<Excess> tolerances,
        Map<String, Long> lateBreaks) {
    record StoredHistory(
            StoredTimeline done,
            History.Position reported,
            History.Position free,
            List<String> aboard,
            List<Leftover> leftovers) {}

    record StoredTimeline(long departure, List<Halt> halts, List<Rest> rests) {}

    record Halt(String name, long arrival, long start, long end) {}

    record Rest(String id, int leg, long arrival, long start) {}

    record Leftover(int trip, RequestFields goods) {}

    record Excess(Rule rule, @Nullable String halt, long excess) {}

    static StoredVehicle of(Vehicle vehicle) {
        Progress progress = Progress.of(vehicle);
        History history = progress.history();
        Timeline forecast = progress.forecast();
        Map<String, Long> lateBreaks = new HashMap<>();
        progress.tolerances()
                .lateBreaks()
                .forEach((id, rest) -> lateBreaks.put(
                        id, rest.windows().get(rest.windows().size() - 1).close()));
        return new StoredVehicle(
                vehicle.id(),
                vehicle.maxStops(),
                vehicle.end(),
                vehicle.pinnedLegs(),
                vehicle.pinnedReloads(),
                progress.now(),
                progress.status(),
                history == null
                        ? null
                        : new StoredHistory(
                                stored(history.done()),
                                history.reported(),
                                history.free(),
                                history.aboard().stream()
                                        .map(request -> nameOf(request.first()))
                                        .toList(),
                                history.leftovers().stream()
                                        .map(left -> new Leftover(left.trip(), RequestFields.of(left.goods())))
                                        .toList()),
                forecast == null ? null : stored(forecast),
                progress.tolerances().excesses().entrySet().stream()
                        .map(entry -> new Excess(
                                entry.getKey().rule(),
                                Optional.ofNullable(entry.getKey().stop())
                                        .map(StoredVehicle::nameOf)
                                        .orElse(null),
                                entry.getValue()))
                        .toList(),
                lateBreaks);
    }

    List<String> aboard() {
        return history == null ? List.of() : history.aboard;
    }

    /** Takes the vehicle as it was defined, and the problem's tasks by name. */
    Vehicle on(Vehicle defined, Map<String, Stop> tasks, Commitments commitments) {
        Vehicle vehicle = defined.toBuilder(defined.travel())
                .maxStops(maxStops)
                .end(end)
                .pinReloads(pinnedLegs, pinnedReloads)
                .build();
        Function<String, Stop> halts = name -> Optional.ofNullable(tasks.get(name))
                .or(() -> vehicle.reloads().stream()
                        .filter(reload -> nameOf(reload).equals(name))
                        .findAny())
                .orElseThrow();
        Map<Tolerances.Key, Long> excesses = new LinkedHashMap<>();
        tolerances.forEach(each -> excesses.put(
                new Tolerances.Key(each.rule, each.halt == null ? null : halts.apply(each.halt)), each.excess));
        Map<String, Break> postponed = new HashMap<>();
        lateBreaks.forEach((rest, latest) -> postponed.put(rest, Tolerances.postponed(breakOf(vehicle, rest), latest)));
        History known = history == null
                ? null
                : new History(
                        timeline(history.done, vehicle, halts),
                        history.reported,
                        history.free,
                        history.aboard.stream()
                                .map(name -> halts.apply(name).request())
                                .collect(Collectors.toCollection(LinkedHashSet::new)),
                        history.leftovers.stream()
                                .map(left -> new History.Leftover(left.trip, left.goods.build()))
                                .toList());
        return new Progress(
                        now,
                        commitments,
                        status,
                        known,
                        forecast == null ? null : timeline(forecast, vehicle, halts),
                        new Tolerances(excesses, postponed, false))
                .on(vehicle);
    }

    private static StoredTimeline stored(Timeline timeline) {
        return new StoredTimeline(
                timeline.departure(),
                timeline.halts().stream()
                        .map(halt -> new Halt(nameOf(halt.stop()), halt.arrival(), halt.start(), halt.end()))
                        .toList(),
                timeline.rests().stream()
                        .map(rest -> new Rest(rest.taken().id(), rest.leg(), rest.arrival(), rest.start()))
                        .toList());
    }

    private static Timeline timeline(StoredTimeline stored, Vehicle vehicle, Function<String, Stop> halts) {
        return new Timeline(
                stored.departure,
                stored.halts.stream()
                        .map(halt -> new Timeline.Halt(halts.apply(halt.name), halt.arrival, halt.start, halt.end))
                        .toList(),
                stored.rests.stream()
                        .map(rest -> new Timeline.Rest(breakOf(vehicle, rest.id), rest.leg, rest.arrival, rest.start))
                        .toList());
    }

    private static Break breakOf(Vehicle vehicle, String id) {
        return vehicle.breaks().stream()
                .filter(rest -> rest.id().equals(id))
                .findAny()
                .orElseThrow();
    }

    private static String nameOf(Stop halt) {
        return halt.isReload() ? "reload/" + halt.id() : Words.nameOf(halt);
    }
}
