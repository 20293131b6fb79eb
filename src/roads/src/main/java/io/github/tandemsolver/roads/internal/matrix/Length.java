package io.github.tandemsolver.roads.internal.matrix;

/** The time and the distance of a way in one {@code long}, so that one addition sums both. It holds 99 days and 21,000 km. */
final class Length {
    private static final int DISTANCE_BITS = 31;
    private static final long DISTANCE_MASK = (1L << DISTANCE_BITS) - 1;

    private Length() {}

    static long of(double millis, double metres) {
        return (Math.round(millis) << DISTANCE_BITS) + Math.round(100 * metres);
    }

    static int seconds(long length) {
        return (int) (((length >>> DISTANCE_BITS) + 500) / 1000);
    }

    static int metres(long length) {
        return (int) (((length & DISTANCE_MASK) + 50) / 100);
    }
}
