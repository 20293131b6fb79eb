package io.github.tandemsolver.engine.internal.fleet;

import java.util.Arrays;
import java.util.List;

/** Counts how often each request was left out. A request with a high count is hard to fit. */
final class Absences {
    /** By request, and at least 1. Only this class changes them. */
    final long[] counts;

    /** By request: what was counted here since the last pooling. */
    private final long[] unpooled;

    Absences(int requests) {
        counts = new long[requests];
        unpooled = new long[requests];
        Arrays.fill(counts, 1);
    }

    /** Adds to each search's counts what the others have counted since the last call. All must stand still. */
    static void pool(List<Absences> searches) {
        for (int request = 0; request < searches.get(0).counts.length; request++) {
            long sum = 0;
            for (Absences search : searches) {
                sum += search.unpooled[request];
            }
            for (Absences search : searches) {
                search.counts[request] += sum - search.unpooled[request];
                search.unpooled[request] = 0;
            }
        }
    }

    void count(int request) {
        counts[request]++;
        unpooled[request]++;
    }

    void halve() {
        Arrays.setAll(counts, request -> (counts[request] + 1) / 2);
    }
}
