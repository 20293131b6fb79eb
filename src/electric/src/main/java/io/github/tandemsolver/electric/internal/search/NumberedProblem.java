package io.github.tandemsolver.electric.internal.search;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.api.ElectricRequest;
import io.github.tandemsolver.electric.api.ElectricStop;
import io.github.tandemsolver.engine.api.Matrix;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** A problem with its stops numbered: request {@code r} has the pickup {@code 2r} and the delivery {@code 2r + 1}. */
public final class NumberedProblem {
    public final ElectricProblem source;
    public final int requests;
    /** The number that stands for the depot, after those of the stops. */
    public final int depot;

    private final int[] location;
    private final long[] amount;
    private final long[] deadline;
    private final Matrix distances;
    private final Matrix durations;
    private final Map<ElectricRequest, Integer> indices = new HashMap<>();

    public NumberedProblem(ElectricProblem source) {
        this.source = source;
        requests = source.requests().size();
        depot = 2 * requests;
        distances = source.travel().distances();
        durations = source.travel().durations();
        location = IntStream.rangeClosed(0, depot)
                .map(stop -> stop == depot ? source.depot() : stop(stop).location())
                .toArray();
        amount = source.requests().stream().mapToLong(ElectricRequest::amount).toArray();
        deadline =
                source.requests().stream().mapToLong(ElectricRequest::deadline).toArray();
        source.requests().forEach(request -> indices.put(request, indices.size()));
    }

    public static boolean isPickup(int stop) {
        return (stop & 1) == 0;
    }

    public static int requestOf(int stop) {
        return stop >> 1;
    }

    public static int pickupOf(int request) {
        return 2 * request;
    }

    public static int deliveryOf(int request) {
        return 2 * request + 1;
    }

    public long distance(int from, int to) {
        return distances.get(location[from], location[to]);
    }

    public long time(int from, int to) {
        return durations.get(location[from], location[to]);
    }

    /** As {@link #distance}, for many origins in turn: a row of a matrix stays in the cache, and a column doesn't. */
    long distanceInto(int from, int to) {
        return distances.isSymmetric() ? distance(to, from) : distance(from, to);
    }

    long timeInto(int from, int to) {
        return durations.isSymmetric() ? time(to, from) : time(from, to);
    }

    public long amount(int request) {
        return amount[request];
    }

    public long deadline(int request) {
        return deadline[request];
    }

    public ElectricStop stop(int stop) {
        return new ElectricStop(source.requests().get(requestOf(stop)), isPickup(stop));
    }

    public int indexOf(ElectricStop stop) {
        return pickupOf(requireNonNull(indices.get(stop.request()))) + (stop.isPickup() ? 0 : 1);
    }
}
