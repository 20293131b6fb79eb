package io.github.tandemsolver.service.internal.state;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.model.api.StopId;
import io.github.tandemsolver.service.internal.Refusal;
import java.util.stream.Stream;

/** Names stops as paths and stored plans do: {@code pickup/11}. */
public final class Tasks {
    private Tasks() {}

    public static String nameOf(Stop stop) {
        return Words.type(stop.kind()) + "/" + stop.id();
    }

    static StopId idOf(String name) {
        String[] parts = name.split("/", 2);
        return Stream.of(Stop.Kind.values())
                .filter(kind -> Words.type(kind).equalsIgnoreCase(parts[0]))
                .map(kind -> new StopId(kind, parts[1]))
                .findAny()
                .orElseThrow(() ->
                        Refusal.badValue("type", parts[0], "is no type of task", "write job, pickup or delivery"));
    }
}
