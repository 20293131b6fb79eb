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
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Turns prices into the engine's costs, in the coarsest unit that keeps them exact. */
final class Costs {
    private static final long PER_HOUR = 3600 * Values.TIME_SCALE;

    /** What the costs of a plan may add up to. */
    private static final double ROOM = 2.0 * Request.NO_LIMIT;

    private final long perKm;
    private final IdentityHashMap<Profile, Travel> travels = new IdentityHashMap<>();
    private final long scale;
    private final BigDecimal perLongestDutyHour;
    private BigInteger exact = BigInteger.ONE;
    private int decimals;

    /** A vehicle as it was read so far, with what prices it. */
    record Unpriced(Vehicle vehicle, VehiclePrices prices, Profile profile) {}

    /** The requests have no prices yet. */
    Costs(Source source, JsonValue root, List<Unpriced> fleet, List<Request> requests, long distanceScale) {
        perKm = 1000 * distanceScale;
        IdentityHashMap<Profile, Long> matrixScales = new IdentityHashMap<>();
        for (Unpriced each : fleet) {
            VehiclePrices prices = each.prices;
            long matrixScale = matrixScales.computeIfAbsent(
                    each.profile,
                    profile ->
                            profile.matrix("costs").map(JsonMatrix::exactScale).orElse(1L));
            keepExact(BigDecimal.ONE, matrixScale);
            decimals = Math.max(decimals, (int) Math.log10((double) matrixScale));
            keepExact(prices.fixed(), 1);
            keepExact(prices.perKm(), perKm);
            Stream.of(prices.perHour(), prices.perTaskHour(), prices.perDutyHour(), prices.perOvertimeHour())
                    .forEach(price -> keepExact(price, PER_HOUR));
        }
        perLongestDutyHour = VehiclePrices.price(root, "per_longest_duty_hour", BigDecimal.ZERO);
        keepExact(perLongestDutyHour, PER_HOUR);
        List<BigDecimal> prizes = RequestReader.prizes(root).map(Values::price).toList();
        List<BigDecimal> latePrices =
                RequestReader.latePrices(root).map(Values::price).toList();
        prizes.forEach(prize -> keepExact(prize, 1));
        latePrices.forEach(price -> keepExact(price, PER_HOUR));
        double dearest = Math.max(sum(prizes), dearestPlan(fleet, requests, sum(latePrices)));
        if (exact.doubleValue() * dearest <= ROOM) {
            scale = exact.longValueExact();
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

    /** Whole prices give whole costs, as in VROOM. Others give cents at least. */
    int decimals() {
        return decimals == 0 ? 0 : Math.max(2, decimals);
    }

    Vehicle priced(Unpriced unpriced) {
        Travel plain = unpriced.vehicle.travel();
        Travel travel = travels.computeIfAbsent(
                unpriced.profile,
                profile -> profile.matrix("costs")
                        .map(costs -> plain.withCosts(
                                costs.scaled(scale, plain.durations().size())))
                        .orElse(plain));
        VehiclePrices prices = unpriced.prices;
        Vehicle.Builder vehicle = unpriced.vehicle.toBuilder(travel)
                .fixedCost(perUnit(prices.fixed(), 1))
                .costPerWorkTime(perUnit(prices.perTaskHour(), PER_HOUR))
                .costPerDutyTime(perUnit(prices.perDutyHour(), PER_HOUR))
                .overtime(unpriced.vehicle.overtimeAfter(), perUnit(prices.perOvertimeHour(), PER_HOUR))
                .costPerLongestDuty(perUnit(perLongestDutyHour, PER_HOUR));
        if (travel.costs() == null) {
            vehicle.costPerTravelTime(perUnit(prices.perHour(), PER_HOUR))
                    .costPerDistance(perUnit(prices.perKm(), perKm));
        }
        return vehicle.build();
    }

    private long perUnit(BigDecimal price, long units) {
        return price.multiply(BigDecimal.valueOf(scale))
                .divide(BigDecimal.valueOf(units), 0, RoundingMode.HALF_UP)
                .min(BigDecimal.valueOf(Request.NO_LIMIT))
                .longValueExact();
    }

    /** Multiplies the exact scale until one of so many units has a whole price. */
    private void keepExact(BigDecimal price, long units) {
        BigInteger denominator = BigInteger.valueOf(units).multiply(BigInteger.TEN.pow(price.scale()));
        exact = exact.multiply(
                denominator.divide(denominator.gcd(price.unscaledValue().multiply(exact))));
        decimals = Math.max(decimals, price.stripTrailingZeros().scale());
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
