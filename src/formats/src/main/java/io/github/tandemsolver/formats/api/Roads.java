package io.github.tandemsolver.formats.api;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.formats.internal.geometry.GreatCircle;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.roads.Mode;
import io.github.tandemsolver.formats.internal.roads.RoadTravel;
import io.github.tandemsolver.formats.internal.roads.Router;
import java.util.List;

/**
 * Where travel on real roads comes from. {@code tandem-roads} has the two kinds, {@code RoadMap} and {@code Osrm}. Keep one
 * for all problems; any thread may use it. It is not for apps to extend.
 */
public abstract class Roads extends Router.Holder {
    protected Roads(Router router) {
        super(router);
    }

    /**
     * The travel between all the points, in seconds and metres. A point's location is its position in the list. A leg that no
     * road connects, or that has an end far from any road, is {@link Matrix#UNDRIVABLE}.
     *
     * @param profile such as {@code car}, {@code bike} or {@code foot}
     * @throws InputException if the profile is unknown, a point is not on Earth, or the map or server fails
     */
    public final Travel travel(String profile, List<Point> points) {
        Router router = routerOf(this);
        String name = Mode.usualName(profile);
        if (!router.profiles().contains(name)) {
            throw new InputException("The profile (" + Words.quote(profile) + ") is unknown.\nMaybe use "
                    + router.describeProfiles() + ".");
        }
        if (points.size() > Matrix.MAX_SIZE) {
            throw new InputException("There are " + points.size() + " points, which is more than the limit of "
                    + Matrix.MAX_SIZE + ".\nMaybe split the problem.");
        }
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            if (!GreatCircle.isOnEarth(point)) {
                throw new InputException("The point (" + point.x() + ", " + point.y() + ") at position " + i
                        + " is not on Earth.\nMaybe give the longitude as x and the latitude as y, in degrees.");
            }
        }
        return RoadTravel.empty(1, 1)
                .extendedTo(List.copyOf(points), router, name)
                .travel();
    }
}
