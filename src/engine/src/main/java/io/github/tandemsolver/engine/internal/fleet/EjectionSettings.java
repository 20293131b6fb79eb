package io.github.tandemsolver.engine.internal.fleet;

import io.github.tandemsolver.engine.internal.problem.IndexedProblem;

/** The settings of {@link EjectionSearch}, by the kind of problem. */
enum EjectionSettings {
    USUAL(0.3, 0, 0.25, 0.15, 50),
    /** Pairs with windows, where vehicles count first. On all but small problems, time runs out before the fleet is smallest. */
    MANY_PAIRS(0.45, 0.8, 0.2, 0.08, 70);

    /** How often a ruin is meant for an unserved request. */
    final double nearUnservedRate;
    /** How often such a ruin makes room at both ends of a pair. */
    final double makeRoomRate;
    /** Of the effort. */
    final double ejectionShare;
    /** The temperature, in mean costs of a request. */
    final double heat;
    /** What twice the trouble costs, in the same unit. */
    final double troublePrice;

    EjectionSettings(
            double nearUnservedRate, double makeRoomRate, double ejectionShare, double heat, double troublePrice) {
        this.nearUnservedRate = nearUnservedRate;
        this.makeRoomRate = makeRoomRate;
        this.ejectionShare = ejectionShare;
        this.heat = heat;
        this.troublePrice = troublePrice;
    }

    static EjectionSettings of(IndexedProblem problem) {
        boolean isPairsWithWindows = !problem.stops.hasSingles && problem.stops.hasWindows;
        return isPairsWithWindows && problem.vehiclesFirst && !problem.isSmallWithVehiclesFirst() ? MANY_PAIRS : USUAL;
    }
}
