package io.github.tandemsolver.roads.api;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Roads;
import io.github.tandemsolver.roads.internal.map.MapCache;
import io.github.tandemsolver.roads.internal.map.MapRouter;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The roads of an OpenStreetMap file, for the profiles car, bike and foot. Each profile is imported when it is first used,
 * and comes from a cache on disk after that.
 */
public final class RoadMap extends Roads {
    private RoadMap(MapRouter router) {
        super(router);
    }

    /** Takes {@code .osm.pbf}, {@code .osm} or {@code .osm.gz}. Throws an {@link InputException} if the file is no map. */
    public static RoadMap open(Path file) {
        return open(file, null, line -> {});
    }

    /**
     * Like {@link #open(Path)}.
     *
     * @param cache the folder for imports; null for {@code .cache/tandem/maps} in the user's home
     * @param progress gets a line for the user now and then during an import, on any thread
     */
    public static RoadMap open(Path file, @Nullable Path cache, Consumer<String> progress) {
        return new RoadMap(new MapRouter(file, cache == null ? MapCache.usualFolder() : cache, progress));
    }
}
