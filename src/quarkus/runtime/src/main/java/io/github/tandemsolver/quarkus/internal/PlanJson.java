package io.github.tandemsolver.quarkus.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import java.io.IOException;
import java.util.Locale;

/** A plan as JSON: ids and times, and nothing of the problem. */
final class PlanJson {
    private PlanJson() {}

    static void writeFields(Plan plan, JsonGenerator json) throws IOException {
        json.writeNumberField("distance", plan.distance());
        json.writeNumberField("cost", plan.cost());
        json.writeArrayFieldStart("routes");
        for (Route route : plan.routes()) {
            if (!route.stops().isEmpty()) {
                writeRoute(route, json);
            }
        }
        json.writeEndArray();
        json.writeArrayFieldStart("unserved");
        for (Request request : plan.unserved()) {
            for (Stop stop : request.stops()) {
                json.writeStartObject();
                writeIdentity(stop, json);
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private static void writeRoute(Route route, JsonGenerator json) throws IOException {
        Schedule schedule = route.schedule();
        json.writeStartObject();
        json.writeStringField("vehicle", route.vehicle().id());
        json.writeNumberField("departure", schedule.departure());
        json.writeNumberField("end", schedule.end());
        json.writeNumberField("distance", schedule.distance());
        json.writeNumberField("pinned", route.pinned());
        json.writeArrayFieldStart("stops");
        for (Schedule.Call call : schedule.calls()) {
            writeCall(call, json);
        }
        json.writeEndArray();
        if (!route.vehicle().reloads().isEmpty()) {
            json.writeArrayFieldStart("reloads");
            for (Schedule.Reload reload : schedule.reloads()) {
                json.writeStartObject();
                json.writeStringField("id", reload.call().stop().id());
                json.writeNumberField("start", reload.call().start());
                json.writeNumberField("before", reload.nextCall());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeArrayFieldStart("breaks");
        for (Schedule.Rest rest : schedule.rests()) {
            json.writeStartObject();
            json.writeStringField("id", rest.taken().id());
            json.writeNumberField("start", rest.start());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeCall(Schedule.Call call, JsonGenerator json) throws IOException {
        json.writeStartObject();
        writeIdentity(call.stop(), json);
        json.writeNumberField("arrival", call.arrival());
        json.writeNumberField("start", call.start());
        json.writeNumberField("departure", call.start() + call.setup() + call.service());
        json.writeArrayFieldStart("load");
        for (int dimension = 0; dimension < call.load().dimensions(); dimension++) {
            json.writeNumber(call.load().get(dimension));
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeIdentity(Stop stop, JsonGenerator json) throws IOException {
        json.writeStringField("id", stop.id());
        json.writeStringField("kind", stop.kind().name().toLowerCase(Locale.ROOT));
        json.writeNumberField("location", stop.location());
    }
}
