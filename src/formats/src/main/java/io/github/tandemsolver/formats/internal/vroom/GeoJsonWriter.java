package io.github.tandemsolver.formats.internal.vroom;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.plan.RoutePaths;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;

/** Writes a plan as GeoJSON: a line for each route, and a point for each of its places and for each unserved task. */
public final class GeoJsonWriter {
    /** About a centimetre. */
    private static final int DECIMALS = 7;

    private final JsonOutput out;
    private final JsonGenerator json;
    private final RoutePaths paths;
    private final Contents contents;

    private GeoJsonWriter(JsonGenerator json, Contents contents, Plan plan) {
        this.json = json;
        this.contents = contents;
        out = new JsonOutput(json, contents, plan.problem());
        paths = new RoutePaths(contents);
    }

    public static String write(Contents contents, Plan plan, Map<Request, String> unserved) {
        return JsonOutput.text(json -> new GeoJsonWriter(json, contents, plan).write(plan, unserved));
    }

    private void write(Plan plan, Map<Request, String> unserved) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "FeatureCollection");
        json.writeArrayFieldStart("features");
        for (Route route : plan.routes()) {
            Schedule schedule = route.schedule();
            line(route, schedule);
            places(route.vehicle(), schedule);
        }
        for (Map.Entry<Request, String> entry : unserved.entrySet()) {
            for (Stop stop : entry.getKey().stops()) {
                beginPoint(paths.pointOf(stop));
                out.name(stop);
                out.description(stop.description());
                json.writeStringField("reason", entry.getValue());
                endFeature();
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void line(Route route, Schedule schedule) throws IOException {
        List<Point> points = paths.line(route);
        beginGeometry("LineString");
        json.writeStartArray();
        for (Point point : points) {
            position(point);
        }
        json.writeEndArray();
        beginProperties();
        json.writeStringField("type", "route");
        out.vehicle("vehicle", route.vehicle().id());
        out.description(route.vehicle().description());
        out.cost("cost", out.roundCost(schedule.cost()));
        out.time("duration", schedule.travelTime());
        out.distance(schedule.distance());
        out.geometryFault(paths);
        endFeature();
    }

    private void places(Vehicle vehicle, Schedule schedule) throws IOException {
        terminal("start", vehicle, vehicle.start(), schedule.departure());
        for (int index = 0; index < schedule.calls().size(); index++) {
            Schedule.Call call = schedule.calls().get(index);
            beginPoint(paths.pointOf(call.stop()));
            out.name(call.stop());
            json.writeNumberField("order", index + 1);
            finish(vehicle, call);
        }
        for (Schedule.Reload reload : schedule.reloads()) {
            beginPoint(paths.pointOf(reload.call().stop()));
            json.writeStringField("type", "reload");
            out.id("id", reload.call().stop().id());
            finish(vehicle, reload.call());
        }
        terminal("end", vehicle, vehicle.end(), schedule.end());
    }

    private void finish(Vehicle vehicle, Schedule.Call call) throws IOException {
        out.vehicle("vehicle", vehicle.id());
        out.description(call.stop().description());
        out.time("arrival", call.arrival());
        out.time("departure", call.start() + call.setup() + call.service());
        endFeature();
    }

    private void terminal(String type, Vehicle vehicle, int location, long time) throws IOException {
        Point point = contents.places().byLocation().get(location);
        if (point != null) {
            beginPoint(point);
            json.writeStringField("type", type);
            out.vehicle("vehicle", vehicle.id());
            out.time(type.equals("start") ? "departure" : "arrival", time);
            endFeature();
        }
    }

    private void beginPoint(Point point) throws IOException {
        beginGeometry("Point");
        position(point);
        beginProperties();
    }

    private void beginGeometry(String type) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", type);
        json.writeFieldName("coordinates");
    }

    private void beginProperties() throws IOException {
        json.writeEndObject();
        json.writeObjectFieldStart("properties");
    }

    private void endFeature() throws IOException {
        json.writeEndObject();
        json.writeEndObject();
    }

    private void position(Point point) throws IOException {
        json.writeStartArray();
        for (double degrees : new double[] {point.x(), point.y()}) {
            json.writeNumber(BigDecimal.valueOf(degrees)
                    .setScale(DECIMALS, RoundingMode.HALF_UP)
                    .stripTrailingZeros());
        }
        json.writeEndArray();
    }
}
