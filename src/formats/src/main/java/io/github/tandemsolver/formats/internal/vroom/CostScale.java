package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.engine.api.Request;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** Finds the coarsest unit of cost in which prices are whole. */
final class CostScale {
    private BigInteger scale;
    private int decimals;

    /** It will be a multiple of this one. */
    CostScale(long start) {
        scale = BigInteger.valueOf(start);
    }

    /** How many of the engine's units make one unit of the file. */
    BigInteger scale() {
        return scale;
    }

    /** Whole prices give whole costs, as in VROOM. Others give cents at least. */
    int decimals() {
        return decimals == 0 ? 0 : Math.max(2, decimals);
    }

    /** Takes how many of the engine's units make an hour and a kilometre. */
    void keep(VehiclePrices prices, long perHour, long perKm) {
        keep(prices.fixed(), 1);
        keep(prices.perKm(), perKm);
        Stream.of(prices.perHour(), prices.perTaskHour(), prices.perDutyHour(), prices.perOvertimeHour())
                .forEach(price -> keep(price, perHour));
    }

    /** Multiplies the scale until one of so many units has a whole price. */
    void keep(BigDecimal price, long units) {
        BigInteger denominator = BigInteger.valueOf(units).multiply(BigInteger.TEN.pow(price.scale()));
        scale = scale.multiply(
                denominator.divide(denominator.gcd(price.unscaledValue().multiply(scale))));
        decimals = Math.max(decimals, price.stripTrailingZeros().scale());
    }

    /** The price of one of so many units. */
    static long perUnit(BigDecimal price, long scale, long units) {
        return price.multiply(BigDecimal.valueOf(scale))
                .divide(BigDecimal.valueOf(units), 0, RoundingMode.HALF_UP)
                .min(BigDecimal.valueOf(Request.NO_LIMIT))
                .longValueExact();
    }
}
