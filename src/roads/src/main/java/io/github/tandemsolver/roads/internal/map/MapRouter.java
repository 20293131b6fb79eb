package io.github.tandemsolver.roads.internal.map;

import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.roads.LegTable;
import io.github.tandemsolver.formats.internal.roads.Mode;
import io.github.tandemsolver.formats.internal.roads.Router;
import io.github.tandemsolver.formats.internal.roads.Street;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Routes on a map. It loads the network of a mode when that is first needed. */
public final class MapRouter implements Router {
    private final MapFile file;
    private final MapCache cache;
    private final Consumer<String> progress;
    private final Map<Mode, Network> networks = new ConcurrentHashMap<>();

    public MapRouter(Path map, Path cacheFolder, Consumer<String> progress) {
        file = new MapFile(map);
        cache = new MapCache(cacheFolder);
        this.progress = progress;
        file.check();
    }

    @Override
    public Set<String> profiles() {
        return Stream.of(Mode.values()).map(Mode::label).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public List<String> prepare(Set<String> profiles) {
        profiles.forEach(profile -> networkOf(Mode.of(profile).orElseThrow()));
        return List.of();
    }

    @Override
    public LegTable legs(String profile, List<Point> points, int known) {
        return networkOf(Mode.of(profile).orElseThrow()).legs(points, known);
    }

    @Override
    public List<List<Point>> paths(String profile, List<Point> waypoints) {
        return Mode.of(profile)
                .map(this::networkOf)
                .map(network -> IntStream.range(1, waypoints.size())
                        .parallel()
                        .mapToObj(leg -> network.path(waypoints.get(leg - 1), waypoints.get(leg)))
                        .toList())
                .orElse(List.of());
    }

    /** The network for cars has no footpaths, so any other gives the better map. */
    @Override
    public List<Street> streets(Set<String> profiles, List<Point> places, int mostPoints) {
        Mode mode = profiles.stream()
                .map(Mode::of)
                .flatMap(Optional::stream)
                .max(Comparator.naturalOrder())
                .orElse(Mode.CAR);
        return StreetChoice.around(networkOf(mode).hopper, places, mostPoints);
    }

    /** One import at a time, since each takes much memory. A network that is loaded waits for none. */
    Network networkOf(Mode mode) {
        Network known = networks.get(mode);
        if (known != null) {
            return known;
        }
        synchronized (this) {
            return networks.computeIfAbsent(mode, this::load);
        }
    }

    private Network load(Mode mode) {
        file.check();
        String fingerprint = file.fingerprint();
        try {
            return new Network(
                    mode,
                    cache.obtain(
                            fingerprint + "-" + Profiles.keyOf(mode),
                            folder -> importInto(folder, mode, fingerprint),
                            () -> progress.accept("Waiting for another process that is importing " + file + ".")));
        } catch (RuntimeException | OutOfMemoryError fault) {
            // GraphHopper wraps what goes wrong on its own threads, and in its own files.
            for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
                if (cause instanceof OutOfMemoryError) {
                    throw file.tooLarge();
                } else if (cause instanceof IOException failure) {
                    throw cache.unwritable(failure);
                }
            }
            throw fault;
        }
    }

    private void importInto(Path folder, Mode mode, String fingerprint) {
        MapImport.run(file, mode, folder, progress);
        if (!file.fingerprint().equals(fingerprint)) {
            throw file.error("The map has changed during its import.", "try again once it is whole");
        }
    }
}
