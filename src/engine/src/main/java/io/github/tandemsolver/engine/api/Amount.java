package io.github.tandemsolver.engine.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A quantity in any number of dimensions, such as weight and volume. */
public final class Amount {
    /** No dimensions: nothing as a load, no limit as a capacity. */
    public static final Amount NONE = new Amount(new long[0]);

    private final long[] values;

    private Amount(long[] values) {
        this.values = values;
    }

    public static Amount of(long... values) {
        return new Amount(values.clone());
    }

    public int dimensions() {
        return values.length;
    }

    /** The quantity in a dimension; zero in one that this amount doesn't have. */
    public long get(int dimension) {
        return dimension < values.length ? values[dimension] : 0;
    }

    /** By how much this amount exceeds a limit, summed over the limit's dimensions. */
    public long excessOver(Amount limit) {
        long excess = 0;
        for (int dimension = 0; dimension < limit.dimensions(); dimension++) {
            excess += Math.max(0, get(dimension) - limit.get(dimension));
        }
        return excess;
    }

    boolean isZero() {
        for (long value : values) {
            if (value != 0) {
                return false;
            }
        }
        return true;
    }

    Amount checked(String field, String owner) {
        for (long value : values) {
            Checks.inRange(value, field, owner);
        }
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Amount amount && Arrays.equals(values, amount.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
