package io.github.tandemsolver.formats.internal.json;

import io.github.tandemsolver.engine.api.Matrix;

/** A matrix as a file gives it. Only when all are read is it known how fine a unit their decimals need. */
public final class JsonMatrix {
    /** Fractions are kept in these parts of one. */
    static final int PARTS = 10_000;

    private final Matrix whole;

    /** Row by row; empty if no entry has one. */
    private final short[] fractions;

    JsonMatrix(Matrix whole, short[] fractions) {
        this.whole = whole;
        this.fractions = fractions;
    }

    public int size() {
        return whole.size();
    }

    /** No entry is larger. */
    public long max() {
        return whole.max() + (fractions.length == 0 ? 0 : 1);
    }

    /** The smallest power of ten that makes every entry whole. */
    public long exactScale() {
        int step = PARTS;
        for (int i = 0; i < fractions.length && step > 1; i++) {
            while (fractions[i] % step != 0) {
                step /= 10;
            }
        }
        return PARTS / step;
    }

    /** The first rows and columns, with each entry multiplied and rounded. */
    public Matrix scaled(long scale, int size) {
        if (scale == 1 && size == size() && fractions.length == 0) {
            return whole;
        }
        return Matrix.of(size, (from, to) -> {
            double fraction = fractions.length == 0 ? 0 : fractions[from * size() + to] / (double) PARTS;
            return whole.isDrivable(from, to)
                    ? whole.get(from, to) * scale + Math.round(fraction * scale)
                    : Matrix.UNDRIVABLE;
        });
    }
}
