package org.acme.deliveries;

/** A point on the map, in metres. */
public record Place(double east, double north) {
    private static final double METRES_A_SECOND = 10;

    /** In a straight line. */
    public long secondsTo(Place other) {
        double across = east - other.east;
        double along = north - other.north;
        return Math.round(Math.sqrt(across * across + along * along) / METRES_A_SECOND);
    }
}
