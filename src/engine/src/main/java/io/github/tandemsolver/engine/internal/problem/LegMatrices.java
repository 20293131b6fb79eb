package io.github.tandemsolver.engine.internal.problem;

import io.github.tandemsolver.engine.api.Matrix;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Matrices that are derived from a problem's own, and shared by the vehicles that need the same one. */
final class LegMatrices {
    /** A second copy of a larger matrix would not fit. */
    private static final int LARGEST = 2_500;

    private final Map<Object, Matrix> derived = new HashMap<>();
    private long entriesLeft = 5L * LARGEST * LARGEST;

    /** Null if there is no room for it. */
    @Nullable
    Matrix tabulated(Object key, int size, Matrix.Entries entries) {
        if (!derived.containsKey(key) && size <= LARGEST && (long) size * size <= entriesLeft) {
            entriesLeft -= (long) size * size;
            derived.put(key, Matrix.of(size, entries));
        }
        return derived.get(key);
    }

    /** Reading down a column misses the cache at every entry. */
    @Nullable
    Matrix transposed(@Nullable Matrix matrix) {
        return matrix == null || matrix.isSymmetric()
                ? matrix
                : tabulated(matrix, matrix.size(), (to, from) -> matrix.get(from, to));
    }
}
