package io.github.tandemsolver.engine.internal.run;

import java.util.function.LongSupplier;

/** A temperature that falls exponentially over a span of some clock. */
public final class Cooling {
    public static final Cooling OVER = new Cooling(() -> 0, 0, 1, 1);

    private final LongSupplier clock;
    private final long start;
    private final long span;
    private final double hot;
    private final double cold;

    public Cooling(LongSupplier clock, long span, double hot, double cold) {
        this.clock = clock;
        this.start = clock.getAsLong();
        this.span = span;
        this.hot = hot;
        this.cold = cold;
    }

    public boolean isOver() {
        return clock.getAsLong() - start >= span;
    }

    public double temperature() {
        return hot * Math.pow(cold / hot, progress());
    }

    /** The share of the span that has passed. */
    public double progress() {
        return (clock.getAsLong() - start) / (double) Math.max(1, span);
    }
}
