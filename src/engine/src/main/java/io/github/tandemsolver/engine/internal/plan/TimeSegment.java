package io.github.tandemsolver.engine.internal.plan;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.internal.rule.Task;

/**
 * The times of a piece of a route, in a form that can be joined in constant time (Vidal et al. 2013). Whoever enters it at a time
 * {@code t}, no later than {@code latestEntry}, leaves at {@code max(t + elapsed, earliestExit)}.
 */
final class TimeSegment {
    long elapsed;
    long earliestExit;
    long latestEntry;
    boolean isOnTime;

    TimeSegment clear() {
        elapsed = 0;
        earliestExit = 0;
        latestEntry = Request.NO_LIMIT;
        isOnTime = true;
        return this;
    }

    TimeSegment set(TimeSegment other) {
        elapsed = other.elapsed;
        earliestExit = other.earliestExit;
        latestEntry = other.latestEntry;
        isOnTime = other.isOnTime;
        return this;
    }

    TimeSegment drive(long time) {
        elapsed += time;
        earliestExit += time;
        return this;
    }

    TimeSegment waitUntil(long time) {
        earliestExit = Math.max(earliestExit, time);
        return this;
    }

    TimeSegment visit(Task task) {
        return append(task.work(), task.open() + task.work(), task.close());
    }

    TimeSegment append(TimeSegment next) {
        isOnTime &= next.isOnTime;
        return append(next.elapsed, next.earliestExit, next.latestEntry);
    }

    TimeSegment append(long nextElapsed, long nextExit, long nextEntry) {
        isOnTime &= earliestExit <= nextEntry;
        latestEntry = Math.min(latestEntry, nextEntry - elapsed);
        earliestExit = Math.max(earliestExit + nextElapsed, nextExit);
        elapsed += nextElapsed;
        return this;
    }

    /** Of a whole route. */
    long shortestDuty() {
        return Math.max(elapsed, earliestExit - latestEntry);
    }
}
