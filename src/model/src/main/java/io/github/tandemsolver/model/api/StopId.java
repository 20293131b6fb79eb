package io.github.tandemsolver.model.api;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.progress.StopFields;
import java.util.Locale;

/** Names a stop without holding it. Ids are unique only among the stops of one kind. */
public record StopId(Stop.Kind kind, String id) {
    public static StopId of(Stop stop) {
        return new StopId(StopFields.namedKindOf(stop), stop.id());
    }

    @Override
    public String toString() {
        return (kind == Stop.Kind.SINGLE ? "stop" : kind.name().toLowerCase(Locale.ROOT)) + " (" + id + ")";
    }
}
