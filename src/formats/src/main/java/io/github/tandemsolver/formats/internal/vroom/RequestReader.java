package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.progress.RequestFields;
import io.github.tandemsolver.engine.internal.progress.StopFields;
import io.github.tandemsolver.formats.internal.CargoKinds;
import io.github.tandemsolver.formats.internal.Scales;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads jobs and shipments. */
final class RequestReader {
    private static final int HIGHEST_PRIORITY = 100;

    private final Terms terms;
    private final Map<Stop.Kind, Map<String, JsonValue>> ids = new EnumMap<>(Stop.Kind.class);

    private final CargoKinds cargoKinds;
    private final Relations relations;
    private final Scales scales;
    private final long safetyMargin;

    /** Of the scales, it needs those of time and cost. */
    RequestReader(Terms terms, CargoKinds cargoKinds, Relations relations, Scales scales, long safetyMargin) {
        this.safetyMargin = safetyMargin;
        this.terms = terms;
        this.cargoKinds = cargoKinds;
        this.relations = relations;
        this.scales = scales;
    }

    static Stream<JsonValue> prizes(JsonValue root) {
        return Stream.of("jobs", "shipments")
                .flatMap(key -> root.items(key).stream())
                .flatMap(request -> request.find("prize").stream());
    }

    static Stream<JsonValue> latePrices(JsonValue root) {
        return Stream.concat(
                        root.items("jobs").stream(),
                        root.items("shipments").stream()
                                .flatMap(shipment -> Stream.of(shipment.get("pickup"), shipment.get("delivery"))))
                .flatMap(task -> task.find("cost_per_late_hour").stream());
    }

    List<Request> all(JsonValue root) {
        return Stream.concat(
                        root.items("jobs").stream().map(this::job),
                        root.items("shipments").stream().map(this::shipment))
                .toList();
    }

    Request job(JsonValue job) {
        RequestFields fresh = new RequestFields();
        fresh.stops = List.of(newStop(job, Stop.Kind.SINGLE));
        return job(job, fresh);
    }

    /** Changes the fields for which the job has keys. Its task is their last stop. */
    Request job(JsonValue job, RequestFields fields) {
        boolean current = job.has("delivery") || job.has("pickup");
        if (current && job.has("amount")) {
            job.get("amount").warn("The deprecated amount is not used beside delivery or pickup.");
        }
        describe(fields.stops.get(fields.stops.size() - 1), job);
        String delivery = current ? "delivery" : "amount";
        fields.delivered = job.has(delivery) ? terms.amount(job, delivery) : fields.delivered;
        fields.pickedUp = fields.stops.size() == 2
                ? fields.delivered
                : job.has("pickup") ? terms.amount(job, "pickup") : fields.pickedUp;
        job.find("release_time").ifPresent(time -> {
            if (Arrays.stream(fields.delivered).allMatch(amount -> amount == 0) && terms.time(time) > 0) {
                throw time.badValue(
                        "is the release_time of a job that delivers nothing",
                        "give the job a delivery, or use time_windows");
            }
            fields.releaseTime = terms.time(time);
        });
        Request request = finish(fields, job);
        if (job.has("cargo")
                && request.cargo() != null
                && !request.isPair()
                && !request.first().isSuppliedFromDepot()
                && !request.first().isCollectedForDepot()) {
            job.get("cargo").warn("A job with neither a delivery nor a pickup has no cargo aboard.");
        }
        terms.keepCoordinates(request.last(), job);
        return request;
    }

    Request shipment(JsonValue shipment) {
        RequestFields fresh = new RequestFields();
        fresh.stops = List.of(
                newStop(shipment.get("pickup"), Stop.Kind.PICKUP),
                newStop(shipment.get("delivery"), Stop.Kind.DELIVERY));
        return shipment(shipment, fresh);
    }

    /** Changes the fields for which the shipment has keys. */
    Request shipment(JsonValue shipment, RequestFields fields) {
        shipment.find("pickup").ifPresent(task -> describe(fields.stops.get(0), task));
        shipment.find("delivery").ifPresent(task -> describe(fields.stops.get(1), task));
        fields.pickedUp = shipment.has("amount") ? terms.amount(shipment, "amount") : fields.pickedUp;
        shipment.find("release_time").ifPresent(time -> {
            throw time.badValue("is a release_time, which only a job can have", "give the pickup time_windows");
        });
        shipment.find("max_ride_time").ifPresent(time -> fields.maxRideTime = terms.timeLimit(time));
        Request request = finish(fields, shipment);
        shipment.find("pickup").ifPresent(task -> terms.keepCoordinates(request.first(), task));
        shipment.find("delivery").ifPresent(task -> terms.keepCoordinates(request.last(), task));
        return request;
    }

    private Request finish(RequestFields fields, JsonValue request) {
        request.find("priority")
                .ifPresent(value -> fields.priority = (int) value.whole(HIGHEST_PRIORITY, "scale the priorities down"));
        request.find("prize").ifPresent(prize -> {
            if (fields.priority > 0) {
                throw prize.badValue(
                        "is a prize beside a priority, and a request can have only one of them",
                        "remove the priority to make it optional, or else the prize");
            }
            fields.prize = Values.cost(prize, scales);
        });
        request.find("cargo").map(JsonValue::text).ifPresent(kind -> cargoKinds.describe(fields, kind));
        fields.skills = request.has("skills") ? Set.copyOf(List.of(Values.skills(request))) : fields.skills;
        return fields.build();
    }

    private StopFields newStop(JsonValue task, Stop.Kind kind) {
        StopFields stop = new StopFields();
        stop.id = Values.uniqueId(task, ids.computeIfAbsent(kind, unused -> new HashMap<>()));
        stop.location = terms.locate(task);
        stop.safetyMargin = safetyMargin;
        stop.relations = relations.of(kind, stop.id);
        return stop;
    }

    private void describe(StopFields stop, JsonValue task) {
        if (task.has("id") && !Values.id(task.get("id")).equals(stop.id)) {
            throw task.get("id").badValue("is not the task's id (" + stop.id + ")", "leave it out");
        }
        stop.location = task.has("location") || task.has("location_index") ? terms.locate(task) : stop.location;
        stop.windows = task.has("time_windows") ? Values.windows(task, terms) : stop.windows;
        task.find("description").ifPresent(text -> stop.description = text.text());
        task.find("setup").ifPresent(time -> stop.setup = terms.time(time));
        task.find("service").ifPresent(time -> stop.service = terms.time(time));
        task.find("setup_per_type").ifPresent(table -> stop.setupByType = timesOf(table));
        task.find("service_per_type").ifPresent(table -> stop.serviceByType = timesOf(table));
        task.find("due").ifPresent(due -> {
            if (!task.has("cost_per_late_hour") && stop.costPerLateTime == 0) {
                due.warn("A due time without a cost_per_late_hour is reported on, but the plan doesn't aim at it.");
            }
            stop.due = terms.timeLimit(due);
        });
        task.find("cost_per_late_hour").ifPresent(price -> {
            if (!task.has("due") && stop.due == Request.NO_LIMIT) {
                throw price.badValue("is a price of lateness, but the task has no due time", "add due");
            }
            stop.costPerLateTime = Values.price(price)
                    .multiply(BigDecimal.valueOf(scales.cost()))
                    .divide(BigDecimal.valueOf(3600 * scales.time()), MathContext.DECIMAL64)
                    .doubleValue();
        });
    }

    private Map<String, Long> timesOf(JsonValue table) {
        Map<String, Long> times = new HashMap<>();
        table.fields().forEach((type, time) -> times.put(type, terms.time(time)));
        return times;
    }
}
