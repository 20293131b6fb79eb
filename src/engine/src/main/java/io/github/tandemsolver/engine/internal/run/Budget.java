package io.github.tandemsolver.engine.internal.run;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** How long a search has run and, if it was told, how long it has left. */
public final class Budget {
    private final LongSupplier clock;
    private final long start;
    private final long length;

    public Budget(LongSupplier clock, long length) {
        this(clock, clock.getAsLong(), length);
    }

    private Budget(LongSupplier clock, long start, long length) {
        this.clock = clock;
        this.start = start;
        this.length = length;
    }

    /** Has no end and counts effort, not time, so that a seed reproduces the run. */
    public static Budget open(Effort effort) {
        return new Budget(effort::spent, 0);
    }

    /** Starts now. Without a time limit the budget is open. */
    public static Budget of(@Nullable Duration timeLimit, Effort effort) {
        return timeLimit == null ? open(effort) : new Budget(System::nanoTime, Math.max(1, timeLimit.toNanos()));
    }

    /** The same clock, with an earlier end. */
    public Budget shortenedTo(double share) {
        return new Budget(clock, start, (long) Math.ceil(share * (double) length));
    }

    public long elapsed() {
        return clock.getAsLong() - start;
    }

    /** The length that was given; zero for an open budget. */
    public long length() {
        return length;
    }

    /** Meaningful only if the budget {@linkplain #hasEnd has an end}. */
    public long remaining() {
        return length - elapsed();
    }

    /** Whether an end was given and has not passed yet. A search that outlives its limit goes on as an open one. */
    public boolean hasEnd() {
        return length > 0 && elapsed() < length;
    }
}
