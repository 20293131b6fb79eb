package io.github.tandemsolver.engine.internal.run;

/**
 * Counts the work that one thread has done, in units of roughly one route position looked at. Unlike a clock it reads
 * the same on every run.
 */
public final class Effort {
    private long spent;

    public void add(int units) {
        spent += units;
    }

    public long spent() {
        return spent;
    }
}
