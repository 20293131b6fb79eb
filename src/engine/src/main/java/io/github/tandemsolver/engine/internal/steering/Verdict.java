package io.github.tandemsolver.engine.internal.steering;

/** A judge's score: levels in order of importance, in each of which more is better. */
public final class Verdict {
    private final double[] levels;
    private final int hardLevels;
    private final boolean feasible;

    /** The first level counts the unassigned visits, and is the first of the hard ones. */
    public Verdict(double[] levels, int hardLevels, boolean feasible) {
        this.levels = levels.clone();
        this.hardLevels = hardLevels;
        this.feasible = feasible;
    }

    public int levelCount() {
        return levels.length;
    }

    public double level(int level) {
        return levels[level];
    }

    int hardLevels() {
        return hardLevels;
    }

    boolean isFeasible() {
        return feasible;
    }

    boolean isBetterThan(Verdict other) {
        return gainOver(other, firstDifference(other)) > 0;
    }

    /** The most important level in which the two differ; the last one if they don't. */
    int firstDifference(Verdict other) {
        int level = 0;
        while (level < levels.length - 1 && levels[level] == other.levels[level]) {
            level++;
        }
        return level;
    }

    double gainOver(Verdict other, int level) {
        return levels[level] - other.levels[level];
    }

    /** The least important level in use, which is where apps count distance. */
    int costLevel() {
        int level = levels.length - 1;
        while (level > 0 && levels[level] == 0) {
            level--;
        }
        return level;
    }
}
