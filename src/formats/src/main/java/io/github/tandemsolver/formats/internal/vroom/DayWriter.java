package io.github.tandemsolver.formats.internal.vroom;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.Commitments;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.io.Words;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the keys that a plan has on a day that is under way. */
final class DayWriter {
    private final JsonOutput out;
    private final JsonGenerator json;

    DayWriter(JsonOutput out) {
        this.out = out;
        json = out.json;
    }

    /** The clock, the tasks that the last change has moved, and those whose goods are stranded. */
    void plan(Plan plan, @Nullable Map<String, String> earlier) throws IOException {
        long now = Progress.clockOf(plan.problem());
        if (now != Progress.NO_CLOCK) {
            out.time("now", now);
        }
        if (earlier != null) {
            moved(plan, earlier);
        }
        Map<Request, String> transfers = Commitments.of(plan.problem()).transfers;
        if (!transfers.isEmpty()) {
            json.writeArrayFieldStart("stranded");
            for (Request request : plan.stranded()) {
                json.writeStartObject();
                out.name(request.last());
                out.vehicle("vehicle", requireNonNull(transfers.get(request)));
                out.place(request.first());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }

    void route(Route route) throws IOException {
        Progress progress = Progress.of(route.vehicle());
        if (progress.status() != Progress.Status.IN_SERVICE) {
            json.writeBooleanField(progress.status().name().toLowerCase(Locale.ROOT), true);
        }
        History history = progress.history();
        if (history != null) {
            json.writeObjectFieldStart("free");
            out.time(
                    "time",
                    history.done().tasks() < route.stops().size()
                            ? progress.earliestStart(route.vehicle())
                            : history.free().time());
            if (history.free().location() != Vehicle.ANYWHERE) {
                out.place(history.free().location());
            }
            json.writeEndObject();
            json.writeArrayFieldStart("aboard");
            for (Request request : history.aboard()) {
                out.id(request.first().id());
            }
            json.writeEndArray();
        }
    }

    private void moved(Plan plan, Map<String, String> earlier) throws IOException {
        Map<String, String> present = Contents.vehiclesOf(plan.routes());
        json.writeArrayFieldStart("moved");
        for (Stop stop : plan.problem().stops()) {
            String from = earlier.get(Words.nameOf(stop));
            String to = present.get(Words.nameOf(stop));
            if (from != null && !from.equals(to)) {
                json.writeStartObject();
                out.name(stop);
                out.vehicle("from", from);
                if (to == null) {
                    json.writeNullField("to");
                } else {
                    out.vehicle("to", to);
                }
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }
}
