package io.github.tandemsolver.engine.internal.plan;

/** A plan's standing as running sums. */
public final class Totals implements Standing {
    private final boolean vehiclesFirst;
    private int brokenRoutes;
    private long lostPriority;
    private int lostStops;
    private int vehicles;
    private int stops;
    private long cost;
    private long lostPrizes;
    private long longestDutyCost;

    Totals(boolean vehiclesFirst) {
        this.vehiclesFirst = vehiclesFirst;
    }

    @Override
    public int brokenRoutes() {
        return brokenRoutes;
    }

    @Override
    public long lostPriority() {
        return lostPriority;
    }

    @Override
    public int lostStops() {
        return lostStops;
    }

    @Override
    public int rankedVehicles() {
        return vehiclesFirst ? vehicles : 0;
    }

    @Override
    public long cost() {
        return cost + lostPrizes + longestDutyCost;
    }

    /** A part of the cost. */
    public long lostPrizes() {
        return lostPrizes;
    }

    /** A part of the cost. */
    public long longestDutyCost() {
        return longestDutyCost;
    }

    /** Those that are served. */
    public int stops() {
        return stops;
    }

    public int vehicles() {
        return vehicles;
    }

    void copyFrom(Totals other) {
        brokenRoutes = other.brokenRoutes;
        lostPriority = other.lostPriority;
        lostStops = other.lostStops;
        vehicles = other.vehicles;
        stops = other.stops;
        cost = other.cost;
        lostPrizes = other.lostPrizes;
        longestDutyCost = other.longestDutyCost;
    }

    /** Adds a route with sign one, and takes it away with sign minus one. */
    void count(DraftRoute route, int sign) {
        if (route.size > 0) {
            vehicles += sign;
            stops += sign * route.size;
            cost += sign * route.cost;
            brokenRoutes += route.valid ? 0 : sign;
        }
    }

    void countPrize(long prize, int sign) {
        lostPrizes += sign * prize;
    }

    void setLongestDutyCost(long highest) {
        longestDutyCost = highest;
    }

    void countUnserved(long priority, int count, int sign) {
        lostPriority += sign * priority;
        lostStops += sign * count;
    }
}
