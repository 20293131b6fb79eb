package io.github.tandemsolver.engine.internal.annealing;

/** How far annealing may stray from plans that serve every request. Those that stay out cost their {@link UnservedPenalties}. */
public enum UnservedAllowance {
    NONE(0, 0, 0),
    /** For a large plan: only on {@link Excursions}. */
    FEW(3, 0, 1),
    ANY(Integer.MAX_VALUE, 0.002, 0);

    final int mostLeftOut;
    /** The share by which a price changes in an iteration. */
    final double priceStep;
    /** How often the ruin is near a request that is out. */
    final double homingRate;

    UnservedAllowance(int mostLeftOut, double priceStep, double homingRate) {
        this.mostLeftOut = mostLeftOut;
        this.priceStep = priceStep;
        this.homingRate = homingRate;
    }
}
