package io.github.tandemsolver.engine.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToLongBiFunction;
import org.jspecify.annotations.Nullable;

/** An immutable square table with a value for each ordered pair of locations. It need not be symmetric or metric. */
public final class Matrix {
    /** The most locations that a matrix may have. An entry takes four bytes, or eight if any exceeds an int. */
    public static final int MAX_SIZE = 25_000;

    /** The entry of a leg that cannot be driven. No valid route takes a leg that any of its vehicle's matrices marks so. */
    public static final long UNDRIVABLE = Long.MAX_VALUE;

    private final int size;
    /** The entries if all fit an int, which halves the memory and the cache misses; otherwise empty. */
    private final int[] narrow;
    /** The entries if some need a long; otherwise empty. */
    private final long[] wide;

    /** Asked for each entry if neither array holds them. */
    private final @Nullable Entries formula;

    private final BitSet undrivable;
    private final long max;
    private final boolean symmetric;

    private Matrix(int size, int[] narrow, long[] wide, @Nullable Entries formula, BitSet undrivable, long max) {
        this.size = size;
        this.narrow = narrow;
        this.wide = wide;
        this.formula = formula;
        this.undrivable = undrivable;
        this.max = max;
        this.symmetric = formula != null || equalsItsTranspose();
    }

    /**
     * A symmetric matrix that stores nothing, and computes an entry each time that it is needed. From a few thousand
     * locations on, that is quicker than a table, if the formula is as cheap as a straight line's.
     *
     * @param largest a value that no entry exceeds
     * @param formula must be safe on any thread, and cannot mark a leg as {@link #UNDRIVABLE}
     */
    public static Matrix computed(int size, long largest, Entries formula) {
        checkSize(size);
        Checks.inRange(largest, "largest entry", "a matrix");
        return new Matrix(size, new int[0], new long[0], formula, new BitSet(0), largest);
    }

    /** Copies {@code rows[from][to]}. */
    public static Matrix of(long[][] rows) {
        for (int from = 0; from < rows.length; from++) {
            if (rows[from].length != rows.length) {
                throw new IllegalArgumentException(
                        "Row (%d) of a matrix with %d rows has %d entries.\nMaybe make the matrix square."
                                .formatted(from, rows.length, rows[from].length));
            }
        }
        return of(rows.length, (from, to) -> rows[from][to]);
    }

    /** From a function of two of your own locations. A location's row is its position in the list. */
    public static <L> Matrix of(List<L> locations, ToLongBiFunction<? super L, ? super L> leg) {
        List<L> rows = new ArrayList<>(locations);
        return of(rows.size(), (from, to) -> {
            long entry = leg.applyAsLong(rows.get(from), rows.get(to));
            return entry == UNDRIVABLE || (entry >= 0 && entry <= Checks.LARGEST)
                    ? entry
                    : Checks.inRange(
                            entry, "length", "the leg from (%s) to (%s)".formatted(rows.get(from), rows.get(to)));
        });
    }

    /** Asks for each entry once, row by row, so the entries can come straight from a stream. */
    public static Matrix of(int size, Entries source) {
        checkSize(size);
        int[] narrow = new int[size * size];
        long[] wide = {};
        BitSet undrivable = new BitSet(0);
        long max = 0;
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                long entry = source.get(from, to);
                if (entry == UNDRIVABLE) {
                    // A vehicle can always stay where it is.
                    undrivable.set(from * size + to, from != to);
                    entry = 0;
                } else if (entry < 0 || entry > Checks.LARGEST) {
                    Checks.inRange(entry, "entry", "a matrix at row %d, column %d".formatted(from, to));
                }
                max = Math.max(max, entry);
                if (max <= Integer.MAX_VALUE) {
                    narrow[from * size + to] = (int) entry;
                    continue;
                }
                if (wide.length == 0) {
                    // Only the part filled so far stays alive beside the new array.
                    narrow = Arrays.copyOf(narrow, from * size + to);
                    wide = new long[size * size];
                    for (int i = 0; i < narrow.length; i++) {
                        wide[i] = narrow[i];
                    }
                    narrow = new int[0];
                }
                wide[from * size + to] = entry;
            }
        }
        for (int leg = undrivable.nextSetBit(0); leg >= 0; leg = undrivable.nextSetBit(leg + 1)) {
            if (wide.length == 0) {
                narrow[leg] = (int) max;
            } else {
                wide[leg] = max;
            }
        }
        return new Matrix(size, narrow, wide, null, undrivable, max);
    }

    public int size() {
        return size;
    }

    /** For a leg that cannot be driven, the largest entry of those that can, so that sums stay in range. */
    public long get(int from, int to) {
        if (narrow.length > 0) {
            return narrow[from * size + to];
        }
        return formula == null ? wide[from * size + to] : formula.get(from, to);
    }

    /** False if the entry was {@link #UNDRIVABLE}. */
    public boolean isDrivable(int from, int to) {
        return !undrivable.get(from * size + to);
    }

    boolean hasUndrivableLegs() {
        return !undrivable.isEmpty();
    }

    public boolean isSymmetric() {
        return symmetric;
    }

    /** No entry is larger. */
    public long max() {
        return max;
    }

    private static void checkSize(int size) {
        if (size < 0 || size > MAX_SIZE) {
            throw new IllegalArgumentException(
                    "The size (%d) of a matrix must be between 0 and %d.".formatted(size, MAX_SIZE));
        }
    }

    /** Compares in tiles, because a whole column of a large matrix doesn't stay in the cache. */
    private boolean equalsItsTranspose() {
        int tile = 64;
        for (int left = 0; left < size; left += tile) {
            for (int from = left; from < size; from++) {
                for (int to = left; to < Math.min(from, left + tile); to++) {
                    if (get(from, to) != get(to, from)) {
                        return false;
                    }
                }
            }
        }
        return undrivable.stream().noneMatch(leg -> isDrivable(leg % size, leg / size));
    }

    /** The source of a matrix's entries. */
    @FunctionalInterface
    public interface Entries {
        long get(int from, int to);
    }
}
