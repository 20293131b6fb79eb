package io.github.tandemsolver.formats.internal.plan;

import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.progress.StopFields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds stops by id. In VROOM's format a job, a pickup and a delivery may share one. */
public final class StopIndex {
    private final Map<String, List<Stop>> byId = new HashMap<>();

    public StopIndex(Problem problem) {
        for (Stop stop : problem.stops()) {
            byId.computeIfAbsent(stop.id(), id -> new ArrayList<>(1)).add(stop);
        }
    }

    /** The stops with this id, of one kind or of any. */
    public List<Stop> find(Stop.@Nullable Kind kind, String id) {
        return byId.getOrDefault(id, List.of()).stream()
                .filter(stop -> kind == null || StopFields.namedKindOf(stop) == kind)
                .toList();
    }

    /** The labels of a route's stops, with its reloads between them. */
    List<String> labels(Route route, String reloadInitial) {
        List<String> labels =
                new ArrayList<>(route.stops().stream().map(this::label).toList());
        List<Schedule.Reload> reloads = route.vehicle().reloads().isEmpty()
                ? List.of()
                : route.schedule().reloads();
        for (int i = 0; i < reloads.size(); i++) {
            labels.add(
                    reloads.get(i).nextCall() + i,
                    reloadInitial + reloads.get(i).call().stop().id());
        }
        return labels;
    }

    /** The stop's id, after the initial of its type if other stops share it. */
    private String label(Stop stop) {
        return (find(null, stop.id()).size() > 1 ? SolFile.initial(StopFields.namedKindOf(stop)) : "") + stop.id();
    }
}
