package io.github.tandemsolver.formats.internal.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A unit that a header or a cell may name.
 *
 * @param size in seconds, metres, kilograms or cubic metres
 */
record Unit(Measure measure, String symbol, BigDecimal size) {
    static final Unit MINUTE = new Unit(Measure.TIME, "min", BigDecimal.valueOf(60));
    static final Unit HOUR = new Unit(Measure.TIME, "h", BigDecimal.valueOf(3600));
    static final Unit KILOMETRE = new Unit(Measure.DISTANCE, "km", BigDecimal.valueOf(1000));

    /** A measure, a size, and then the names of the unit. */
    private static final Map<String, Unit> BY_NAME = parse("""
        TIME 1 s sec secs second seconds
        TIME 60 min mins minute minutes
        TIME 3600 h hr hrs hour hours
        DISTANCE 1 m metres meters
        DISTANCE 1000 km kilometres kilometers
        DISTANCE 1609.344 mi mile miles
        WEIGHT 0.001 g grams
        WEIGHT 1 kg kgs kilos kilograms
        WEIGHT 1000 t tonnes
        WEIGHT 0.45359237 lb lbs
        VOLUME 0.001 l litres liters
        VOLUME 1 m3 cbm
        VOLUME 0.028316846592 ft3 cuft
        MONEY 1 € eur euro
        MONEY 1 $ usd
        MONEY 1 £ gbp
        MONEY 1 chf
        """);

    enum Measure {
        TIME,
        DISTANCE,
        WEIGHT,
        VOLUME,
        MONEY
    }

    /** Takes a name in lower case. */
    static Optional<Unit> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name.replaceFirst("\\.$", "")));
    }

    BigDecimal convert(BigDecimal value, Unit target) {
        return value.multiply(size).divide(target.size, MathContext.DECIMAL64);
    }

    private static Map<String, Unit> parse(String table) {
        Map<String, Unit> units = new HashMap<>();
        table.lines()
                .map(line -> List.of(line.split(" ", -1)))
                .forEach(words -> words.subList(2, words.size())
                        .forEach(name -> units.put(
                                name,
                                new Unit(Measure.valueOf(words.get(0)), words.get(2), new BigDecimal(words.get(1))))));
        return units;
    }
}
