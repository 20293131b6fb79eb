package io.github.tandemsolver.formats.internal.vroom;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.StopFields;
import io.github.tandemsolver.engine.internal.rule.Rules;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.Fleet;
import io.github.tandemsolver.formats.internal.Scales;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a vehicle that joins a fleet during the day. */
final class VehicleAddition {
    private static final long SECONDS_PER_HOUR = 3600;
    private static final long METRES_PER_KM = 1000;

    private final Source source;
    private final JsonValue body;
    private final JsonValue vehicle;

    VehicleAddition(Source source, JsonValue body) {
        this.source = source;
        this.body = body;
        vehicle = body.get("vehicle");
    }

    String id() {
        return Values.id(vehicle.get("id"));
    }

    /** Adds it to the fleet, but not to the plan. */
    Contents define(Contents before) {
        InstanceTerms places = new InstanceTerms(before);
        new VehicleReader(vehicle, places).locatePlaces();
        Contents located = places.extended();
        Optional<Fleet.Member> like = like(located);
        String profile = vehicle.has("profile") || like.isEmpty()
                ? Profile.nameOf(vehicle)
                : like.get().profile();
        if (!located.fleet().travels().containsKey(profile)) {
            throw vehicle.error(
                    "No vehicle has the profile (" + Words.quote(profile) + ").",
                    "use " + String.join(" or ", located.fleet().travels().keySet()));
        }
        boolean hasOwnPrices = before.isDispatch() && (vehicle.has("costs") || like.isEmpty());
        if (vehicle.has("costs") && !hasOwnPrices) {
            throw vehicle.get("costs")
                    .error("Only a problem in VROOM's JSON has prices by the hour.", "leave them out");
        }
        boolean hasCostMatrix =
                requireNonNull(located.fleet().travels().get(profile)).costs() != null;
        VehiclePrices prices = hasCostMatrix ? VehiclePrices.besideMatrix(vehicle) : VehiclePrices.of(vehicle);
        Contents contents = hasOwnPrices ? withExact(prices, located) : located;

        Travel travel = requireNonNull(contents.fleet().travels().get(profile));
        InstanceTerms terms = new InstanceTerms(contents);
        Vehicle model = like(contents)
                .orElse(contents.fleet().byId().values().iterator().next())
                .vehicle();
        Vehicle.Builder builder = like.isPresent()
                ? copyOf(model, travel)
                : Vehicle.builder(id(), travel).capacity(terms.capacity(vehicle));
        pricedAs(model, builder);
        Vehicle described = new VehicleReader(vehicle, terms)
                .describe(builder, contents.scales(), source.dialect())
                .build();
        return contents.with(contents.fleet()
                .with(new Fleet.Member(
                        hasOwnPrices ? priced(described, prices, contents.scales()) : described, profile)));
    }

    private Optional<Fleet.Member> like(Contents contents) {
        return body.find("like")
                .map(id -> Optional.ofNullable(
                                contents.fleet().byId().get(id.text().strip()))
                        .orElseThrow(() -> id.badValue("is not the id of a vehicle", "correct it, or leave it out")));
    }

    /** Breaks and reloads that the body lists replace the model's. */
    private Vehicle.Builder copyOf(Vehicle model, Travel travel) {
        Vehicle.Builder copy = Vehicle.builder(id(), travel)
                .start(model.start())
                .end(model.end())
                .shift(model.shift().open(), model.shift().close())
                .capacity(IntStream.range(0, model.capacity().dimensions())
                        .mapToLong(model.capacity()::get)
                        .toArray())
                .skills(model.skills().toArray(String[]::new))
                .type(model.type())
                .speedFactor(model.speedFactor())
                .lastInFirstOut(model.isLastInFirstOut())
                .costPerWorkTime(model.costPerWorkTime())
                .costPerDutyTime(model.costPerDutyTime())
                .overtime(model.overtimeAfter(), model.costPerOvertime());
        Rules.LIMITS.stream()
                .filter(rule -> rule.appliesTo(model))
                .forEach(rule -> copy.limit(rule.id, model.limit(rule.id)));
        model.breaks().stream().filter(rest -> !vehicle.has("breaks")).forEach(copy::addBreak);
        model.reloads().stream()
                .filter(reload -> !vehicle.has("reloads"))
                .forEach(reload -> copy.addReload(StopFields.of(reload).toBuilder()));
        return copy;
    }

    private static void pricedAs(Vehicle model, Vehicle.Builder builder) {
        builder.fixedCost(model.fixedCost())
                .costPerTravelTime(model.costPerTravelTime())
                .costPerDistance(model.costPerDistance())
                .costPerLongestDuty(model.costPerLongestDuty());
    }

    private Contents withExact(VehiclePrices prices, Contents contents) {
        Scales scales = contents.scales();
        if (prices.perKm().signum() > 0 && !contents.notation().hasDistances()) {
            throw vehicle.get("costs")
                    .get("per_km")
                    .badValue("is a price of distance, but the problem has no distances", "leave it out");
        }
        CostScale exact = new CostScale(scales.cost());
        exact.keep(prices, SECONDS_PER_HOUR * scales.time(), METRES_PER_KM * scales.distance());
        try {
            return Amendments.withFinerCosts(
                    contents,
                    exact.scale().longValueExact() / scales.cost(),
                    Math.max(contents.notation().costDecimals(), exact.decimals()));
        } catch (ArithmeticException tooFine) {
            throw vehicle.error(
                    "The vehicle's prices need a finer unit than the problem's costs have room for.", "round them");
        }
    }

    private static Vehicle priced(Vehicle unpriced, VehiclePrices prices, Scales scales) {
        return prices.on(
                        unpriced,
                        unpriced.travel(),
                        scales.cost(),
                        SECONDS_PER_HOUR * scales.time(),
                        METRES_PER_KM * scales.distance())
                .build();
    }
}
