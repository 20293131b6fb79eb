package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.formats.internal.CargoKinds;
import io.github.tandemsolver.formats.internal.Scales;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads jobs and shipments. */
final class RequestReader {
    private static final int HIGHEST_PRIORITY = 100;

    private final Terms terms;
    private final Map<Stop.Kind, Map<String, JsonValue>> ids = new EnumMap<>(Stop.Kind.class);

    private final CargoKinds cargoKinds;
    private final Relations relations;
    private final Scales scales;

    /** Of the scales, it needs those of time and cost. */
    RequestReader(Terms terms, CargoKinds cargoKinds, Relations relations, Scales scales) {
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
        boolean current = job.has("delivery") || job.has("pickup");
        if (current && job.has("amount")) {
            job.get("amount").warn("The deprecated amount is not used beside delivery or pickup.");
        }
        Request.Builder builder = Request.single(stop(job, Stop.Kind.SINGLE));
        long[] delivered = terms.amount(job, current ? "delivery" : "amount");
        builder.delivers(delivered).picksUp(terms.amount(job, "pickup"));
        job.find("release_time").ifPresent(time -> {
            if (Arrays.stream(delivered).allMatch(amount -> amount == 0) && terms.time(time) > 0) {
                throw time.badValue(
                        "is the release_time of a job that delivers nothing",
                        "give the job a delivery, or use time_windows");
            }
            builder.releaseTime(terms.time(time));
        });
        Request request = finish(builder, job);
        if (request.cargo() != null
                && !request.first().isSuppliedFromDepot()
                && !request.first().isCollectedForDepot()) {
            job.get("cargo").warn("A job with neither a delivery nor a pickup has no cargo aboard.");
        }
        terms.keepCoordinates(request.first(), job);
        return request;
    }

    Request shipment(JsonValue shipment) {
        JsonValue pickup = shipment.get("pickup");
        JsonValue delivery = shipment.get("delivery");
        Request.Builder builder = Request.pair(stop(pickup, Stop.Kind.PICKUP), stop(delivery, Stop.Kind.DELIVERY))
                .amount(terms.amount(shipment, "amount"));
        shipment.find("release_time").ifPresent(time -> {
            throw time.badValue("is a release_time, which only a job can have", "give the pickup time_windows");
        });
        shipment.find("max_ride_time").map(terms::timeLimit).ifPresent(builder::maxRideTime);
        Request request = finish(builder, shipment);
        terms.keepCoordinates(request.first(), pickup);
        terms.keepCoordinates(request.last(), delivery);
        return request;
    }

    private Request finish(Request.Builder builder, JsonValue request) {
        request.find("priority")
                .ifPresent(value -> builder.priority((int) value.whole(HIGHEST_PRIORITY, "scale the priorities down")));
        request.find("prize").ifPresent(prize -> {
            if (request.find("priority").filter(priority -> priority.exceeds(0)).isPresent()) {
                throw prize.badValue(
                        "is a prize beside a priority, and a request can have only one of them",
                        "remove the priority to make it optional, or else the prize");
            }
            builder.prize(Values.price(prize)
                    .multiply(BigDecimal.valueOf(scales.cost()))
                    .setScale(0, RoundingMode.HALF_UP)
                    .min(BigDecimal.valueOf(Request.NO_LIMIT))
                    .longValueExact());
        });
        request.find("cargo")
                .map(JsonValue::text)
                .filter(kind -> !kind.isBlank())
                .ifPresent(kind -> cargoKinds.describe(builder, kind));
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
        relations.relate(stop, kind, id);
        addDueTime(stop, task);
        return stop;
    }

    private void addDueTime(Stop.Builder stop, JsonValue task) {
        Optional<JsonValue> price = task.find("cost_per_late_hour");
        if (price.isPresent() && !task.has("due")) {
            throw price.get().badValue("is a price of lateness, but the task has no due time", "add due");
        }
        task.find("due").ifPresent(due -> {
            if (price.isEmpty()) {
                due.warn("A due time without a cost_per_late_hour is reported on, but the plan doesn't aim at it.");
            }
            stop.due(
                    terms.timeLimit(due),
                    price.map(Values::price)
                            .orElse(BigDecimal.ZERO)
                            .multiply(BigDecimal.valueOf(scales.cost()))
                            .divide(BigDecimal.valueOf(3600 * scales.time()), MathContext.DECIMAL64)
                            .doubleValue());
        });
    }
}
