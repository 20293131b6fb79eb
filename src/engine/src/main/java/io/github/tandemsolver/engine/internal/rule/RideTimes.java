package io.github.tandemsolver.engine.internal.rule;

/**
 * The start times along a route, under windows and limits on the time between two starts. Each pass moves a start by no
 * more than every valid timetable must, so the passes end at the earliest, or the latest, valid times.
 */
final class RideTimes {
    static final int NO_ORIGIN = -1;

    int count;
    long[] earliest = new long[0];
    long[] latest = new long[0];

    /** The least time from the start before to this one. */
    long[] lead = new long[0];

    /** The position whose start may be at most {@link #span} earlier than this one, or {@link #NO_ORIGIN}. */
    int[] origin = new int[0];

    long[] span = new long[0];

    void clear(int capacity) {
        count = 0;
        if (earliest.length < capacity) {
            earliest = new long[2 * capacity];
            latest = new long[earliest.length];
            lead = new long[earliest.length];
            origin = new int[earliest.length];
            span = new long[earliest.length];
        }
    }

    void add(long leadTime, long open, long close, int from, long longest) {
        lead[count] = leadTime;
        earliest[count] = open;
        latest[count] = close;
        origin[count] = from;
        span[count++] = longest;
    }

    /** Tells whether any times are valid. More passes than positions mean a ride that is too long without waiting. */
    boolean settleEarliest() {
        int from = 1;
        for (int pass = 0; pass <= count; pass++) {
            int delayed = count;
            for (int i = from; i < count; i++) {
                long start = Math.max(earliest[i], earliest[i - 1] + lead[i]);
                if (start > latest[i]) {
                    return false;
                }
                earliest[i] = start;
                if (origin[i] != NO_ORIGIN && start - span[i] > earliest[origin[i]]) {
                    earliest[origin[i]] = start - span[i];
                    delayed = Math.min(delayed, origin[i]);
                }
            }
            if (delayed == count) {
                return true;
            }
            from = Math.max(1, delayed);
        }
        return false;
    }

    /** Some times must be valid. */
    void settleLatest() {
        for (boolean advanced = true; advanced; ) {
            advanced = false;
            for (int i = count - 1; i > 0; i--) {
                latest[i - 1] = Math.min(latest[i - 1], latest[i] - lead[i]);
            }
            for (int i = 1; i < count; i++) {
                if (origin[i] != NO_ORIGIN && latest[origin[i]] + span[i] < latest[i]) {
                    latest[i] = latest[origin[i]] + span[i];
                    advanced = true;
                }
            }
        }
    }
}
