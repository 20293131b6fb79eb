package io.github.tandemsolver.formats.internal;

import org.jspecify.annotations.Nullable;

/**
 * How a file speaks of plans.
 *
 * @param hasDistances false if travel times stand in for distances
 * @param numbersRoutesByVehicle false if the vehicles are alike, so that a route's number means nothing
 * @param costDecimals the decimals to which a route's cost is rounded
 * @param secondsPerTime how long the file's unit of time is; zero if its format doesn't say
 * @param hasGeometry whether the routes of a JSON plan have their lines
 * @param sheets null unless the instance came from spreadsheets
 */
public record Notation(
        boolean hasDistances,
        boolean numbersRoutesByVehicle,
        int costDecimals,
        double secondsPerTime,
        boolean hasGeometry,
        @Nullable SheetTerms sheets) {
    /** As many decimals as any cost has. */
    public static final int EXACT = 18;

    public Notation withCostDecimals(int decimals) {
        return new Notation(hasDistances, numbersRoutesByVehicle, decimals, secondsPerTime, hasGeometry, sheets);
    }

    public Notation withGeometry(boolean geometry) {
        return new Notation(hasDistances, numbersRoutesByVehicle, costDecimals, secondsPerTime, geometry, sheets);
    }
}
