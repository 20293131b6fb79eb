package io.github.tandemsolver.service.internal.state;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.api.Roads;
import io.github.tandemsolver.formats.internal.roads.LegTable;
import io.github.tandemsolver.formats.internal.roads.Router;
import io.github.tandemsolver.formats.internal.roads.Street;
import io.github.tandemsolver.service.internal.Refusal;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The roads that the operator has configured, as a job sees them. */
@Singleton
public final class RoadSource {
    private static final Logger LOG = Logger.getLogger(RoadSource.class);

    private final Optional<Router> live;

    /** What was stored of a job's legs when it was opened. */
    public interface KnownLegs {
        Map<String, Integer> locationsByProfile();

        LegTable legs(String profile, int size, int known);
    }

    RoadSource(Optional<Roads> configured) {
        live = configured.map(Router.Holder::routerOf);
    }

    /** Null if there are none. */
    public @Nullable Roads forNewJob() {
        return live.isEmpty() ? null : new Roads(new JobRouter(null)) {};
    }

    /** Asks the configured roads only for locations that are added from now on. */
    public Roads after(KnownLegs stored) {
        return new Roads(new JobRouter(stored)) {};
    }

    private final class JobRouter implements Router {
        private final @Nullable KnownLegs stored;

        JobRouter(@Nullable KnownLegs stored) {
            this.stored = stored;
        }

        @Override
        public Set<String> profiles() {
            return stored != null
                    ? stored.locationsByProfile().keySet()
                    : live.orElseThrow().profiles();
        }

        @Override
        public List<String> prepare(Set<String> profiles) {
            try {
                return stored != null ? List.of() : live.orElseThrow().prepare(profiles);
            } catch (InputException fault) {
                throw notTheCallers(fault);
            }
        }

        @Override
        public LegTable legs(String profile, List<Point> points, int known) {
            if (stored != null && points.size() <= stored.locationsByProfile().getOrDefault(profile, 0)) {
                return stored.legs(profile, points.size(), known);
            }
            Router router = live.filter(roads -> roads.profiles().contains(profile))
                    .orElseThrow(() -> new Refusal(
                            409,
                            "The route plan takes no new place, because the service no longer has roads for its profile ("
                                    + profile + ").\nMaybe start the service with its map again."));
            try {
                return router.legs(profile, points, known);
            } catch (InputException fault) {
                throw notTheCallers(fault);
            }
        }

        @Override
        public List<List<Point>> paths(String profile, List<Point> waypoints) {
            return live.orElseThrow(() -> new InputException("The service no longer has the roads of this plan."))
                    .paths(profile, waypoints);
        }

        @Override
        public List<Street> streets(Set<String> profiles, List<Point> places, int mostPoints) {
            return live.map(roads -> roads.streets(profiles, places, mostPoints))
                    .orElse(List.of());
        }

        @Override
        public boolean isRemote() {
            return live.filter(Router::isRemote).isPresent();
        }

        private static Refusal notTheCallers(InputException fault) {
            LOG.warn(fault.getMessage());
            return new Refusal(502, String.valueOf(fault.getMessage()));
        }
    }
}
