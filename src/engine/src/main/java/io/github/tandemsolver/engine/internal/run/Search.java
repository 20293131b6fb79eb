package io.github.tandemsolver.engine.internal.run;

import io.github.tandemsolver.engine.api.ParetoFront;

/** A search that runs a slice at a time, so that its caller decides when to publish and when to stop. */
public interface Search<P> extends AutoCloseable {
    /** The effort of one step of a solver on a small problem: some 10 to 20 ms. */
    long SLICE = 1_000_000;

    /** Goes on for about this much {@link Effort}. */
    void advance(long effort);

    /** The best so far; never worse than the start. The same object until there is a better one. */
    P best();

    /** Whether a search that knows the app's score better should have the rest of the time. */
    default boolean isSpent() {
        return false;
    }

    default ParetoFront front() {
        return ParetoFront.EMPTY;
    }

    /** Stops any threads. */
    @Override
    default void close() {}
}
