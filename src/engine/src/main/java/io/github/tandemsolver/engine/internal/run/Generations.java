package io.github.tandemsolver.engine.internal.run;

import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.internal.config.Settings;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts the generations of a search over all its populations, and tells when they are over. For one thread. */
public final class Generations {
    public static final String LIMIT = "generationLimit";
    /** Only studies set it. */
    public static final String UNIMPROVED_LIMIT = "unimprovedGenerationLimit";

    private static final long NONE = Long.MAX_VALUE;

    private final long limit;
    private final long unimprovedLimit;
    private @Nullable Runnable observer;
    private @Nullable Supplier<ParetoFront> survivors;
    private long count;
    private long improvedIn;
    private boolean isBreeding;
    private boolean isPaused;
    private boolean isAbandoned;

    private Generations(long limit, long unimprovedLimit) {
        this.limit = limit;
        this.unimprovedLimit = unimprovedLimit;
    }

    public static Generations unlimited() {
        return new Generations(NONE, NONE);
    }

    /** Throws an {@link IllegalArgumentException} if a limit is wrong. */
    public static Generations of(Settings chosen) {
        return new Generations(limit(chosen, LIMIT), limit(chosen, UNIMPROVED_LIMIT));
    }

    /** Calls the observer after each generation. The search then ends its slice, so that each new plan is published. */
    public void observe(Runnable newObserver) {
        observer = newObserver;
    }

    /** Those that are complete. */
    public long count() {
        return count;
    }

    /** The generation that found the best plan; zero for the founders of the first population. */
    public long ofBestPlan() {
        return improvedIn;
    }

    /** The front of the population as it was last selected; null if there is none. */
    public @Nullable ParetoFront frontOfPopulation() {
        return survivors == null ? null : survivors.get();
    }

    public boolean isLimited() {
        return limit != NONE || unimprovedLimit != NONE;
    }

    public boolean isOver() {
        return isAbandoned || count >= limit || count - improvedIn >= unimprovedLimit;
    }

    /** Whether the search must end its slice. */
    public boolean isInterrupted() {
        return isPaused || isOver();
    }

    /** A slice begins. A search that has nothing to plan would never reach a limit, so it is over at once. */
    public void resume(boolean hasWork) {
        isPaused = false;
        isAbandoned = !hasWork && isLimited();
    }

    public void noteBetterPlan() {
        improvedIn = isBreeding ? count + 1 : 0;
    }

    /** A population has all its founders. The supplier tells the front of its members from now on. */
    public void noteFounded(@Nullable Supplier<ParetoFront> front) {
        survivors = front;
        isBreeding = true;
        isPaused = observer != null;
    }

    public void noteCompleted() {
        count++;
        isBreeding = true;
        if (observer != null) {
            isPaused = true;
            observer.run();
        }
    }

    private static long limit(Settings chosen, String name) {
        return chosen.has(name) ? chosen.count(name, 1, Integer.MAX_VALUE) : NONE;
    }
}
