package io.github.tandemsolver.formats.internal.geometry;

import io.github.tandemsolver.engine.api.Matrix;

/** Chooses between a table and a formula. */
final class Matrices {
    /** A larger table takes seconds to fill, and misses the cache at nearly every entry. */
    private static final int LARGEST_TABLE = 3_000;

    private Matrices() {}

    static Matrix symmetric(int size, long largest, Matrix.Entries formula) {
        return size <= LARGEST_TABLE ? Matrix.of(size, formula) : Matrix.computed(size, largest, formula);
    }
}
