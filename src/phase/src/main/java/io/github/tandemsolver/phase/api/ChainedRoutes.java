package io.github.tandemsolver.phase.api;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.phase.internal.ScoreDirectorWriter;
import io.github.tandemsolver.phase.internal.Variables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the routes of a model with a chained variable, for its {@link RoutingSolution}. Anchors and entities
 * match the problem's vehicles and stops by id; those that the problem leaves out are left alone. Immutable. Make one for
 * each call, because every planning clone has entities of its own.
 *
 * @param <T> the variable's type: an anchor or a visit
 * @param <V> the entity that has the variable
 */
public final class ChainedRoutes<T, V extends T> {
    private final Variable<T, V> variable;
    private final IdMatch<T, V> ids;
    private final Predicate<V> pinned;
    private final @Nullable T reservedAnchor;

    private ChainedRoutes(Variable<T, V> variable, IdMatch<T, V> ids, Predicate<V> pinned, @Nullable T reservedAnchor) {
        this.variable = variable;
        this.ids = ids;
        this.pinned = pinned;
        this.reservedAnchor = reservedAnchor;
    }

    public static <T, V extends T> ChainedRoutes<T, V> of(
            String variableName, Function<V, @Nullable T> getter, BiConsumer<V, T> setter) {
        return new ChainedRoutes<>(new Variable<>(variableName, getter, setter), IdMatch.empty(), visit -> false, null);
    }

    public <A extends T> ChainedRoutes<T, V> vehicles(Collection<A> anchors, Function<A, String> id) {
        return new ChainedRoutes<>(variable, ids.withVehicles(anchors, id), pinned, reservedAnchor);
    }

    public ChainedRoutes<T, V> visits(Collection<V> visits, Function<V, String> id) {
        return new ChainedRoutes<>(variable, ids.withVisits(visits, id), pinned, reservedAnchor);
    }

    /** The entity's {@code @PlanningPin}. Pinned visits must lead their chain. */
    public ChainedRoutes<T, V> pinned(Predicate<V> isPinned) {
        return new ChainedRoutes<>(variable, ids, isPinned, reservedAnchor);
    }

    /** An anchor that is no vehicle of the problem. Without one, unserved visits go behind the last vehicle's. */
    public ChainedRoutes<T, V> unservedOn(T anchor) {
        return new ChainedRoutes<>(variable, ids, pinned, anchor);
    }

    /** The result of {@link RoutingSolution#toPlan()}. It trusts no shadow variable. */
    public Plan read(Problem problem) {
        Function<T, List<V>> chainOf = chains();
        return ids.read(problem, chainOf, anchor ->
                (int) chainOf.apply(anchor).stream().takeWhile(pinned).count());
    }

    /** The work of {@link RoutingSolution#write}. */
    public void write(Plan plan, RouteWriter writer) {
        write(plan, ScoreDirectorWriter.directorOf(writer));
    }

    /** The same for {@link RoutingSolution#apply}. */
    public void write(Plan plan, ScoreDirector<?> scoreDirector) {
        Map<T, List<V>> routes = ids.routesOf(plan);
        if (reservedAnchor == null) {
            ids.appendUnserved(plan, routes);
        } else {
            List<V> unserved = new ArrayList<>(chains().apply(reservedAnchor));
            unserved.removeAll(plan.problem().stops().stream().map(ids::visitOf).collect(Collectors.toSet()));
            unserved.addAll(ids.unservedIn(plan));
            routes.put(reservedAnchor, unserved);
        }
        routes.forEach((anchor, visits) -> {
            for (int i = 0; i < visits.size(); i++) {
                link(visits.get(i), i == 0 ? anchor : visits.get(i - 1), scoreDirector);
            }
        });
    }

    private void link(V visit, T previous, ScoreDirector<?> scoreDirector) {
        if (previous.equals(variable.getter.apply(visit))) {
            return;
        }
        if (Variables.isPinned(visit, scoreDirector)) {
            throw new IllegalStateException(
                    "The visit (%s) is pinned, but the binding lets it move.\nMaybe call ChainedRoutes.pinned(), and pin the visits before it too."
                            .formatted(visit));
        }
        scoreDirector.beforeVariableChanged(visit, variable.name);
        variable.setter.accept(visit, previous);
        scoreDirector.afterVariableChanged(visit, variable.name);
    }

    private Function<T, List<V>> chains() {
        Map<@Nullable T, V> next = new HashMap<>();
        ids.visits().values().forEach(visit -> next.put(variable.getter.apply(visit), visit));
        return anchor ->
                Stream.iterate(next.get(anchor), Objects::nonNull, next::get).toList();
    }

    private record Variable<T, V>(String name, Function<V, @Nullable T> getter, BiConsumer<V, T> setter) {}
}
