package io.github.tandemsolver.roads.api;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Roads;
import io.github.tandemsolver.roads.internal.osrm.OsrmRouter;
import io.github.tandemsolver.roads.internal.osrm.Patience;
import java.util.List;

/** The roads of OSRM servers. */
public final class Osrm extends Roads {
    private Osrm(OsrmRouter router) {
        super(router);
    }

    /**
     * Calls no server yet. Throws an {@link InputException} if an address is malformed.
     *
     * @param addresses such as {@code http://localhost:5000}, or {@code bike=http://localhost:5001} for one profile
     */
    public static Osrm at(String... addresses) {
        return new Osrm(new OsrmRouter(List.of(addresses), Patience.USUAL));
    }
}
