package io.github.tandemsolver.formats.internal.roads;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.formats.api.Point;
import java.util.BitSet;
import java.util.List;

/** One profile's matrices on roads, in the engine's units. Immutable. */
public final class RoadTravel {
    private static final Matrix EMPTY = Matrix.of(new long[0][]);

    private final long perSecond;
    private final long perMetre;
    private final Travel travel;
    private final BitSet offRoad;

    private RoadTravel(long perSecond, long perMetre, Travel travel, BitSet offRoad) {
        this.perSecond = perSecond;
        this.perMetre = perMetre;
        this.travel = travel;
        this.offRoad = offRoad;
    }

    /** Takes how many of the engine's units make a second and a metre. */
    public static RoadTravel empty(long perSecond, long perMetre) {
        return new RoadTravel(perSecond, perMetre, Travel.of(EMPTY), new BitSet());
    }

    /** With more locations. The list starts with the known points, and the router is asked only for the legs of the rest. */
    public RoadTravel extendedTo(List<Point> points, Router router, String profile) {
        LegTable added = router.legs(profile, points, size());
        BitSet off = (BitSet) offRoad.clone();
        for (int point = size(); point < points.size(); point++) {
            off.set(point, added.isOffRoad(point));
        }
        offRoad.stream().forEach(added::markOffRoad);
        return new RoadTravel(
                perSecond,
                perMetre,
                Travel.of(longer(travel.durations(), added.size, added::seconds, perSecond))
                        .withDistances(longer(travel.distances(), added.size, added::metres, perMetre)),
                off);
    }

    public Travel travel() {
        return travel;
    }

    public int size() {
        return travel.durations().size();
    }

    public boolean isOffRoad(int location) {
        return offRoad.get(location);
    }

    /** As in a {@link LegTable}. */
    public int seconds(int from, int to) {
        return travel.durations().isDrivable(from, to)
                ? (int) (travel.durations().get(from, to) / perSecond)
                : LegTable.NO_ROUTE;
    }

    /** Of a leg that has a route. */
    public int metres(int from, int to) {
        return (int) (travel.distances().get(from, to) / perMetre);
    }

    private static Matrix longer(Matrix old, int size, Matrix.Entries added, long scale) {
        int known = old.size();
        return Matrix.of(size, (from, to) -> {
            if (from < known && to < known) {
                return old.isDrivable(from, to) ? old.get(from, to) : Matrix.UNDRIVABLE;
            }
            long entry = from == to ? 0 : added.get(from, to);
            return entry == LegTable.NO_ROUTE ? Matrix.UNDRIVABLE : entry * scale;
        });
    }
}
