package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.formats.internal.io.Decimals;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads capacities and amounts, which must all have the same number of dimensions. */
final class Amounts {
    /** For a file with decimals. It is not the coarsest that would do, so that a request added later fits it too. */
    static final long FINEST_SCALE = 1_000_000;

    private static final long LARGEST = (long) Limits.MAGNITUDE;

    private final @Nullable JsonValue firstCapacity;
    private final long scale;

    Amounts(Source source, JsonValue root) {
        List<JsonValue> vehicles = root.items("vehicles");
        List<BigDecimal> carried = Stream.concat(
                        numbers(root.items("jobs"), "delivery", "pickup", "amount"),
                        numbers(root.items("shipments"), "amount"))
                .toList();
        Stream<BigDecimal> limits = vehicles.stream()
                .flatMap(vehicle -> Stream.concat(
                        numbers(List.of(vehicle), "capacity"), numbers(vehicle.items("breaks"), "max_load")));
        boolean hasDecimals = Stream.concat(carried.stream(), limits)
                .anyMatch(number -> number.stripTrailingZeros().scale() > 0);
        double total = carried.stream().mapToDouble(BigDecimal::doubleValue).sum();
        scale = hasDecimals ? Decimals.fitting(source, "amounts", FINEST_SCALE, total) : 1;
        firstCapacity = vehicles.stream()
                .filter(vehicle -> !vehicle.items("capacity").isEmpty())
                .map(vehicle -> vehicle.get("capacity"))
                .findFirst()
                .orElse(null);
    }

    long scale() {
        return scale;
    }

    /** No dimensions if the key is absent or its array is empty. */
    long[] read(JsonValue owner, String key) {
        return items(owner, key)
                .mapToLong(item -> item.scaled(scale, LARGEST, "use a coarser unit"))
                .toArray();
    }

    /** As {@link #read}, but a huge value means no limit. */
    long[] limit(JsonValue owner, String key) {
        return items(owner, key).mapToLong(item -> Values.limit(item, scale)).toArray();
    }

    private Stream<JsonValue> items(JsonValue owner, String key) {
        List<JsonValue> items = owner.items(key);
        if (!items.isEmpty()) {
            if (firstCapacity == null) {
                throw owner.get(key)
                        .error("An amount is given, but no vehicle has a capacity.", "add a capacity to each vehicle");
            }
            if (items.size() != firstCapacity.items().size()) {
                throw owner.get(key)
                        .error(
                                "The amount has " + items.size() + " dimensions, but the one at "
                                        + firstCapacity.place() + " has "
                                        + firstCapacity.items().size() + ".",
                                "pad the shorter with zeros");
            }
        }
        return items.stream();
    }

    long[] capacity(JsonValue vehicle) {
        long[] capacity = limit(vehicle, "capacity");
        if (capacity.length == 0 && firstCapacity != null) {
            vehicle.warn("A vehicle without a capacity, in a fleet that has them, can carry nothing.");
            return new long[firstCapacity.items().size()];
        }
        return capacity;
    }

    private static Stream<BigDecimal> numbers(List<JsonValue> owners, String... keys) {
        return owners.stream()
                .flatMap(owner -> Stream.of(keys).flatMap(key -> owner.items(key).stream()))
                .map(JsonValue::exact);
    }
}
