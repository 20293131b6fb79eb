package io.github.tandemsolver.engine.internal.search;

import java.util.function.LongSupplier;

/** A temperature that falls exponentially over a span of some clock. */
final class Cooling {
    private final LongSupplier clock;
    private final long start;
    private final long span;
    private final double hot;
    private final double cold;

    Cooling(LongSupplier clock, long span, double hot, double cold) {
        this.clock = clock;
        this.start = clock.getAsLong();
        this.span = Math.max(1, span);
        this.hot = hot;
        this.cold = cold;
    }

    boolean isOver() {
        return clock.getAsLong() - start >= span;
    }

    double temperature() {
        return hot * Math.pow(cold / hot, progress());
    }

    /** The share of the span that has passed. */
    double progress() {
        return (clock.getAsLong() - start) / (double) span;
    }
}
