package io.github.tandemsolver.engine.internal.progress;

import io.github.tandemsolver.engine.api.Break;
import io.github.tandemsolver.engine.api.Request;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a vehicle that has left has done, and what it carries.
 *
 * @param reported where and when it was free by its last report
 * @param free the same, after the leg that the plan has had it drive since
 * @param aboard the deliveries from the depot that it has loaded and not yet made
 */
public record History(Timeline done, Position reported, Position free, Set<Request> aboard, List<Leftover> leftovers) {
    public record Position(int location, long time) {}

    /** Goods that were loaded for a trip, counted from zero, and not delivered on it. They still take room. */
    public record Leftover(int trip, Request goods) {}

    public History {
        aboard = Collections.unmodifiableSet(new LinkedHashSet<>(aboard));
        leftovers = List.copyOf(leftovers);
    }

    public boolean hasTaken(Break rest) {
        return done.rests().stream().anyMatch(taken -> taken.taken().id().equals(rest.id()));
    }

    public long leftoverLoad(int trip, int dimension) {
        long load = 0;
        for (Leftover leftover : leftovers) {
            load += leftover.trip == trip ? leftover.goods.delivered().get(dimension) : 0;
        }
        return load;
    }

    /** Without what the plan has had it drive since its last report. */
    public History asReported() {
        List<Timeline.Rest> rests = done.rests().stream()
                .filter(rest -> rest.leg() < done.halts().size() || rest.end() <= reported.time)
                .toList();
        return new History(new Timeline(done.departure(), done.halts(), rests), reported, reported, aboard, leftovers);
    }

    /** After it turned out that the goods are not on this vehicle. */
    public History without(Collection<Request> elsewhere) {
        Set<Request> rest = new LinkedHashSet<>(aboard);
        rest.removeAll(elsewhere);
        return new History(done, reported, free, rest, leftovers);
    }

    /** After this vehicle has been relieved of a delivery whose goods it may have loaded. */
    public History leavingOver(Request request) {
        if (!aboard.contains(request)) {
            return this;
        }
        List<Leftover> more = new ArrayList<>(leftovers);
        more.add(new Leftover(done.reloads(), request));
        return new History(done, reported, free, without(List.of(request)).aboard, more);
    }
}
