package io.github.tandemsolver.engine.internal.collection;

/**
 * Java 17 may compile {@link Math#min(long, long)} to a branch, which the search's loops would often mispredict. The
 * difference of the two numbers must fit a long.
 */
public final class Branchless {
    private Branchless() {}

    public static long min(long one, long other) {
        long excess = one - other;
        return other + (excess & (excess >> 63));
    }

    public static long max(long one, long other) {
        long excess = one - other;
        return one - (excess & (excess >> 63));
    }
}
