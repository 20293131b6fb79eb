package io.github.tandemsolver.formats.internal.plan;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.formats.api.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A route as a plan file lists it, before its ids are looked up.
 *
 * @param where the start of a message about this route
 * @param vehicle null for the next vehicle of a uniform fleet
 */
public record ListedRoute(String where, @Nullable String vehicle, List<Visit> visits) {
    /** The kind is null for a reload, and if the file leaves it to the id. */
    public record Visit(Stop.@Nullable Kind kind, String id, boolean isReload) {
        public Visit(Stop.@Nullable Kind kind, String id) {
            this(kind, id, false);
        }

        public static Visit reload(String id) {
            return new Visit(null, id, true);
        }
    }

    public List<Visit> tasks() {
        return visits.stream().filter(visit -> !visit.isReload).toList();
    }

    /** The id of each reload, by the number of tasks before it. Throws an {@link InputException} if two follow each other. */
    public Map<Integer, String> reloads() {
        Map<Integer, String> ids = new HashMap<>();
        for (int position = 0; position < visits.size(); position++) {
            if (visits.get(position).isReload && ids.put(position - ids.size(), visits.get(position).id) != null) {
                throw new InputException(where + "Two reloads follow each other.\nMaybe remove one.");
            }
        }
        return ids;
    }
}
