package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.schedule.Horizon;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.json.JsonMatrix;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Turns prices into the engine's costs, in the coarsest unit that keeps them exact. */
final class Costs {
    private static final long PER_HOUR = 3600 * Values.TIME_SCALE;

    /** What the costs of a plan may add up to. */
    private static final double ROOM = 2.0 * Request.NO_LIMIT;

    private final long perKm;
    private final IdentityHashMap<Profile, Travel> travels = new IdentityHashMap<>();
    private final long scale;
    private final BigDecimal perLongestDutyHour;
    private final CostScale exact = new CostScale(1);

    /** A vehicle as it was read so far, with what prices it. */
    record Unpriced(Vehicle vehicle, VehiclePrices prices, Profile profile) {}

    /** The requests have no prices yet. */
    Costs(Source source, JsonValue root, List<Unpriced> fleet, List<Request> requests, long distanceScale) {
        perKm = 1000 * distanceScale;
        IdentityHashMap<Profile, Long> matrixScales = new IdentityHashMap<>();
        for (Unpriced each : fleet) {

            long matrixScale = matrixScales.computeIfAbsent(
                    each.profile,
                    profile ->
                            profile.matrix("costs").map(JsonMatrix::exactScale).orElse(1L));
            exact.keep(BigDecimal.ONE.divide(BigDecimal.valueOf(matrixScale)), 1);
            exact.keep(each.prices, PER_HOUR, perKm);
        }
        perLongestDutyHour = VehiclePrices.price(root, "per_longest_duty_hour", BigDecimal.ZERO);
        exact.keep(perLongestDutyHour, PER_HOUR);
        List<BigDecimal> prizes = RequestReader.prizes(root).map(Values::price).toList();
        List<BigDecimal> latePrices =
                RequestReader.latePrices(root).map(Values::price).toList();
        prizes.forEach(prize -> exact.keep(prize, 1));
        exact.keep(VehiclePrices.price(root, "per_move", BigDecimal.ZERO), 1);
        latePrices.forEach(price -> exact.keep(price, PER_HOUR));
        double dearest = Math.max(sum(prizes), dearestPlan(fleet, requests, sum(latePrices)));
        if (exact.scale().doubleValue() * dearest <= ROOM) {
            scale = exact.scale().longValueExact();
        } else {
            scale = (long) Math.pow(10, Math.max(0, Math.floor(Math.log10(ROOM / 2 / dearest))));
            source.warn("The costs are so large that prices are rounded to steps of " + Words.number(1.0 / scale)
                    + " for each hundredth of a second and each step of distance.");
        }
    }

    /** How many of the engine's units make one unit of the file. */
    long scale() {
        return scale;
    }

    int decimals() {
        return exact.decimals();
    }

    Vehicle priced(Unpriced unpriced) {
        Travel plain = unpriced.vehicle.travel();
        Travel travel = travels.computeIfAbsent(
                unpriced.profile,
                profile -> profile.matrix("costs")
                        .map(costs -> plain.withCosts(
                                costs.scaled(scale, plain.durations().size())))
                        .orElse(plain));
        return unpriced.prices
                .on(unpriced.vehicle, travel, scale, PER_HOUR, perKm)
                .costPerLongestDuty(CostScale.perUnit(perLongestDutyHour, scale, PER_HOUR))
                .build();
    }

    private static double sum(List<BigDecimal> prices) {
        return prices.stream().mapToDouble(BigDecimal::doubleValue).sum();
    }

    /** A bound in the file's currency: every leg as dear as the dearest. */
    private double dearestPlan(List<Unpriced> fleet, List<Request> requests, double perLateHour) {
        List<Stop> stops =
                requests.stream().flatMap(request -> request.stops().stream()).toList();
        int routes = Math.min(stops.size(), fleet.size());
        Map<String, Double> workByType = new HashMap<>();
        double span = Horizon.span(fleet.stream().map(Unpriced::vehicle).toList(), stops);
        double dearest = 1;
        for (Unpriced each : fleet) {
            Vehicle vehicle = each.vehicle;
            double work = workByType.computeIfAbsent(
                    vehicle.type(),
                    type -> stops.stream()
                            .mapToDouble(stop -> (double) (stop.setup(vehicle) + stop.service(vehicle)))
                            .sum());
            double leg = each.profile.matrix("costs").map(JsonMatrix::max).orElse(0L)
                    + each.prices.perHour().doubleValue()
                            * vehicle.travel().durations().max()
                            / vehicle.speedFactor()
                            / PER_HOUR
                    + each.prices.perKm().doubleValue()
                            * vehicle.travel().distances().max()
                            / perKm;
            double legs = (stops.size() + routes) * (vehicle.reloads().isEmpty() ? 1.0 : 2.0);
            double busy = Horizon.busyTime(vehicle, legs, work, stops.size());
            double perDutyHour =
                    sum(List.of(each.prices.perDutyHour(), each.prices.perOvertimeHour(), perLongestDutyHour));
            dearest = Math.max(
                    dearest,
                    leg * legs
                            + (perDutyHour * (routes * span + busy) + perLateHour * (span + busy)) / PER_HOUR
                            + each.prices.perTaskHour().doubleValue() * work / PER_HOUR
                            + each.prices.fixed().doubleValue() * routes);
        }
        return dearest;
    }
}
