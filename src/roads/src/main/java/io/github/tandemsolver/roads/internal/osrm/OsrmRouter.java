package io.github.tandemsolver.roads.internal.osrm;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.roads.LegTable;
import io.github.tandemsolver.formats.internal.roads.Mode;
import io.github.tandemsolver.formats.internal.roads.Polyline;
import io.github.tandemsolver.formats.internal.roads.Router;
import io.github.tandemsolver.roads.internal.RecentAnswers;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Routes by OSRM servers. A server's data fixes its profile, whatever name it is called with. */
public final class OsrmRouter implements Router {
    private static final Pattern NAMED = Pattern.compile("([\\w-]+)\\s*=\\s*(.*)");
    private static final String UNNAMED = "";
    private static final int REMEMBERED_ROUTES = 2_000;

    private final Map<String, OsrmServer> servers = new LinkedHashMap<>();

    /** The profiles that go to the server without a name, for want of their own. */
    private final Set<String> assumed = new HashSet<>();

    private final Map<OsrmServer, AtomicInteger> tileSides = new ConcurrentHashMap<>();
    private final RecentAnswers<List<?>, List<String>> routes = new RecentAnswers<>(REMEMBERED_ROUTES);

    public OsrmRouter(List<String> addresses, Patience patience) {
        for (String address : addresses) {
            Matcher named = NAMED.matcher(address.strip());
            String profile = named.matches() ? Mode.usualName(named.group(1)) : UNNAMED;
            if (servers.put(profile, new OsrmServer(named.matches() ? named.group(2) : address.strip(), patience))
                    != null) {
                throw new InputException("Two OSRM servers are named for one profile.\nMaybe put a different profile"
                        + " before each address, as in bike=http://localhost:5001.");
            }
        }
        if (servers.isEmpty()) {
            throw new InputException("No OSRM server is named.\nMaybe give one, such as http://localhost:5000.");
        }
        OsrmServer unnamed = servers.remove(UNNAMED);
        for (Mode mode : Mode.values()) {
            if (unnamed != null && servers.putIfAbsent(mode.label(), unnamed) == null) {
                assumed.add(mode.label());
            }
        }
    }

    @Override
    public Set<String> profiles() {
        return servers.keySet();
    }

    @Override
    public List<String> prepare(Set<String> profiles) {
        List<String> sharing = profiles.stream().filter(assumed::contains).toList();
        if (sharing.size() > 1) {
            throw new InputException("The profiles " + String.join(" and ", sharing)
                    + " would both go to one OSRM server, whose data is for one profile only."
                    + "\nMaybe name a server for each, as in " + sharing.get(1) + "=http://localhost:5001.");
        }
        return sharing.stream()
                .filter(profile -> !profile.equals(Mode.CAR.label()))
                .map(profile -> "The times of the profile (" + profile + ") are right only if the OSRM server has data"
                        + " for it. If it has, put " + profile + "= before its address.")
                .toList();
    }

    @Override
    public LegTable legs(String profile, List<Point> points, int known) {
        OsrmServer server = requireNonNull(servers.get(profile));
        AtomicInteger side = tileSides.computeIfAbsent(server, unused -> new AtomicInteger(OsrmTable.USUAL_SIDE));
        return new OsrmTable(server, profile, points, known, side).fill();
    }

    @Override
    public List<List<Point>> paths(String profile, List<Point> waypoints) {
        OsrmServer server = servers.get(profile);
        return server == null
                ? List.of()
                : routes.get(List.of(profile, waypoints), () -> OsrmRoute.legs(server, profile, waypoints)).stream()
                        .map(Polyline::decode)
                        .toList();
    }

    @Override
    public boolean isRemote() {
        return true;
    }
}
