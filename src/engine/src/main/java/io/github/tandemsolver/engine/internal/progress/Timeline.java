package io.github.tandemsolver.engine.internal.progress;

import io.github.tandemsolver.engine.api.Break;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The times of a route, or of its first part. */
public record Timeline(long departure, List<Halt> halts, List<Rest> rests) {
    /** At a task or a reload. */
    public record Halt(Stop stop, long arrival, long start, long end) {}

    /** A break, on the leg that has so many halts before it. */
    public record Rest(Break taken, int leg, long arrival, long start) {
        public long end() {
            return start + taken.duration();
        }
    }

    public Timeline {
        halts = List.copyOf(halts);
        rests = List.copyOf(rests);
    }

    public List<Stop> stops() {
        return halts.stream().map(Halt::stop).toList();
    }

    public int reloads() {
        return (int) halts.stream().filter(halt -> halt.stop.isReload()).count();
    }

    public int tasks() {
        return halts.size() - reloads();
    }

    /** A vehicle may reload at one place many times, so a reload goes by how many come before it. */
    public Optional<Halt> haltAt(Stop stop, int reloadsBefore) {
        return stop.isReload()
                ? halts.stream()
                        .filter(halt -> halt.stop.isReload())
                        .skip(reloadsBefore)
                        .findFirst()
                : halts.stream().filter(halt -> halt.stop.equals(stop)).findFirst();
    }

    public Timeline without(Request request) {
        return new Timeline(
                departure,
                halts.stream()
                        .filter(halt -> !halt.stop.request().equals(request))
                        .toList(),
                rests);
    }

    /** With the stops of a request that was edited. */
    public Timeline renaming(UnaryOperator<Stop> successor) {
        return new Timeline(
                departure,
                halts.stream()
                        .map(halt -> new Halt(successor.apply(halt.stop), halt.arrival, halt.start, halt.end))
                        .toList(),
                rests);
    }
}
