package io.github.tandemsolver.model.internal;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.model.api.RoutedVisit;
import io.github.tandemsolver.phase.internal.Edit;
import io.github.tandemsolver.phase.internal.EditSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Picks random {@link PairEdits}, on any model.
 *
 * @param <S> the solution
 * @param <H> what holds visits: a vehicle, or the one holder of all that are unserved
 * @param <V> the visit
 */
public abstract class PairMoveSource<S, H, V extends RoutedVisit> implements EditSource<S> {
    private static final int MOST_DRAWS = 50;

    private final Map<Request, List<V>> requests = new HashMap<>();
    private List<V> visits = List.of();
    private List<H> holders = List.of();

    protected abstract List<V> visitsOf(S solution);

    protected abstract List<H> holdersOf(S solution);

    protected abstract H holderOf(V visit);

    /** A new list. */
    protected abstract List<V> heldBy(H holder);

    protected abstract void write(Map<H, List<V>> routes, ScoreDirector<S> scoreDirector);

    /** Those of the working solution. */
    protected final List<V> visits() {
        return visits;
    }

    @Override
    public final void phaseStarted(ScoreDirector<S> scoreDirector) {
        visits = visitsOf(scoreDirector.getWorkingSolution());
        holders = holdersOf(scoreDirector.getWorkingSolution());
        requests.clear();
        for (V visit : visits) {
            List<V> request = requests.computeIfAbsent(visit.getStop().request(), key -> new ArrayList<>(2));
            request.add(visit.getStop().kind() == Stop.Kind.DELIVERY ? request.size() : 0, visit);
        }
    }

    @Override
    public final Edit<S> nextEdit(ScoreDirector<S> scoreDirector, Random random) {
        if (visits.isEmpty()) {
            return Edit.none();
        }
        // Tabu search would prefer an edit that changes nothing to any that goes uphill. With pins there may be no
        // other.
        Edit<S> edit = draw(random);
        for (int draws = 1; draws < MOST_DRAWS && edit.entities().isEmpty(); draws++) {
            edit = draw(random);
        }
        return edit;
    }

    private Edit<S> draw(Random random) {
        V visit = visits.get(random.nextInt(visits.size()));
        V other = visits.get(random.nextInt(visits.size()));
        return switch (random.nextInt(3)) {
            case 0 -> {
                // Most vehicles are often idle, so the target is usually that of another visit. But what is unserved
                // may need one.
                boolean anyHolder = visit.getVehicle() == null || other.getVehicle() == null || random.nextInt(10) == 0;
                yield relocate(
                        requestOf(visit),
                        anyHolder ? holders.get(random.nextInt(holders.size())) : holderOf(other),
                        random);
            }
            case 1 -> swap(requestOf(visit), requestOf(other));
            default -> shift(visit, random);
        };
    }

    private Edit<S> relocate(List<V> request, H target, Random random) {
        if (request.stream().anyMatch(RoutedVisit::isPinned)) {
            return Edit.none();
        }
        Map<H, List<V>> routes = new LinkedHashMap<>();
        request.forEach(visit -> routeOf(holderOf(visit), routes).remove(visit));
        List<V> to = routeOf(target, routes);
        PairEdits.insert(request, to, Solutions.pinnedCount(to), random);
        return edit("relocate a request", request, routes);
    }

    private Edit<S> swap(List<V> one, List<V> other) {
        List<V> both = Stream.concat(one.stream(), other.stream()).toList();
        if (one.size() != other.size() || both.stream().anyMatch(RoutedVisit::isPinned)) {
            return Edit.none();
        }
        Map<H, List<V>> routes = new LinkedHashMap<>();
        for (int i = 0; i < one.size(); i++) {
            PairEdits.swap(
                    one.get(i),
                    routeOf(holderOf(one.get(i)), routes),
                    other.get(i),
                    routeOf(holderOf(other.get(i)), routes));
        }
        return edit("swap two requests", both, routes);
    }

    private Edit<S> shift(V visit, Random random) {
        if (visit.isPinned() || visit.getVehicle() == null) {
            return Edit.none();
        }
        List<V> route = heldBy(holderOf(visit));
        PairEdits.shift(visit, route, Solutions.pinnedCount(route), random);
        return edit("move a stop", List.of(visit), Map.of(holderOf(visit), route));
    }

    private Edit<S> edit(String description, List<V> moved, Map<H, List<V>> routes) {
        if (routes.entrySet().stream().allMatch(route -> route.getValue().equals(heldBy(route.getKey())))) {
            return Edit.none();
        }
        return new Edit<>(description, moved, scoreDirector -> write(routes, scoreDirector));
    }

    private List<V> routeOf(H holder, Map<H, List<V>> routes) {
        return routes.computeIfAbsent(holder, this::heldBy);
    }

    private List<V> requestOf(V visit) {
        return requireNonNull(requests.get(visit.getStop().request()));
    }
}
