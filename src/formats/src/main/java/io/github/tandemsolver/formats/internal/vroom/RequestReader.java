package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** Reads jobs and shipments. */
final class RequestReader {
    private static final int HIGHEST_PRIORITY = 100;

    private final Terms terms;
    private final Map<Stop.Kind, Map<String, JsonValue>> ids = new EnumMap<>(Stop.Kind.class);

    RequestReader(Terms terms) {
        this.terms = terms;
    }

    Request job(JsonValue job) {
        boolean current = job.has("delivery") || job.has("pickup");
        if (current && job.has("amount")) {
            job.get("amount").warn("The deprecated amount is not used beside delivery or pickup.");
        }
        Request.Builder builder = Request.single(stop(job, Stop.Kind.SINGLE))
                .delivers(terms.amount(job, current ? "delivery" : "amount"))
                .picksUp(terms.amount(job, "pickup"));
        Request request = finish(builder, job);
        terms.keepCoordinates(request.first(), job);
        return request;
    }

    Request shipment(JsonValue shipment) {
        JsonValue pickup = shipment.get("pickup");
        JsonValue delivery = shipment.get("delivery");
        Request.Builder builder = Request.pair(stop(pickup, Stop.Kind.PICKUP), stop(delivery, Stop.Kind.DELIVERY))
                .amount(terms.amount(shipment, "amount"));
        shipment.find("max_ride_time").map(terms::timeLimit).ifPresent(builder::maxRideTime);
        Request request = finish(builder, shipment);
        terms.keepCoordinates(request.first(), pickup);
        terms.keepCoordinates(request.last(), delivery);
        return request;
    }

    private static Request finish(Request.Builder builder, JsonValue request) {
        request.find("priority")
                .ifPresent(value -> builder.priority((int) value.whole(HIGHEST_PRIORITY, "scale the priorities down")));
        return builder.skills(Values.skills(request)).build();
    }

    private Stop.Builder stop(JsonValue task, Stop.Kind kind) {
        String id = Values.uniqueId(task, ids.computeIfAbsent(kind, unused -> new HashMap<>()));
        Stop.Builder stop = Stop.at(id, terms.locate(task));
        Values.windows(task, terms).forEach(window -> stop.window(window.open(), window.close()));
        task.find("description").map(JsonValue::text).ifPresent(stop::description);
        task.find("setup").map(terms::time).ifPresent(stop::setup);
        task.find("service").map(terms::time).ifPresent(stop::service);
        task.find("setup_per_type")
                .ifPresent(table -> table.fields().forEach((type, time) -> stop.setup(type, terms.time(time))));
        task.find("service_per_type")
                .ifPresent(table -> table.fields().forEach((type, time) -> stop.service(type, terms.time(time))));
        return stop;
    }
}
