package io.github.tandemsolver.formats.internal.sheet;

import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.table.Cell;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One measure of load: the orders' column with its amounts, and the vehicles' column with its capacities. */
final class Dimension {
    private static final Set<String> CAPACITY_WORDS = Set.of("capacity", "cap", "payload");
    private static final Set<String> AMOUNT_WORDS = Set.of("amount", "demand", "load", "quantity", "qty", "size");
    private static final Set<String> FILLERS =
            Set.of("max", "maximum", "total", "number", "no", "of", "order", "vehicle");
    /** In the singular. */
    private static final Set<String> USUAL_MEASURES = Set.of(
            "weight", "volume", "pallet", "parcel", "package", "box", "crate", "piece", "unit", "item", "passenger");

    private final Column amounts;
    private final Column capacities;
    /** In which both are counted. Without one in a header, it is the first that a cell names. */
    private String unit;

    private Dimension(Column amounts, Column capacities) {
        this.amounts = amounts;
        this.capacities = capacities;
        unit = Stream.of(amounts, capacities)
                .flatMap(column -> column.unit().stream())
                .map(Unit::symbol)
                .findFirst()
                .orElse("");
    }

    /** Pairs the columns that name the same measure, such as {@code Weight (kg)} and {@code Capacity (t)}, and claims them. */
    static List<Dimension> match(Sheet orders, Sheet vehicles, Source source, Faults faults) {
        List<Dimension> dimensions = new ArrayList<>();
        List<Column> open = new ArrayList<>();
        for (Column capacity :
                vehicles.others().stream().filter(Dimension::isCapacity).toList()) {
            List<Column> same = orders.others().stream()
                    .filter(column -> measureOf(column).equals(measureOf(capacity))
                            && (isAmount(column) || !measureOf(column).isEmpty()))
                    .toList();
            if (same.size() == 1) {
                dimensions.add(claim(orders, same.get(0), vehicles, capacity));
            } else {
                open.add(capacity);
            }
        }
        List<Column> left = orders.others().stream().filter(Dimension::isAmount).toList();
        if (open.size() == 1
                && left.size() == 1
                && (measureOf(open.get(0)).isEmpty() || measureOf(left.get(0)).isEmpty())) {
            dimensions.add(claim(orders, left.get(0), vehicles, open.get(0)));
            return dimensions;
        }
        String candidates = left.stream().map(Column::toString).collect(Collectors.joining(" or "));
        for (Column capacity : open) {
            String place = vehicles.table.place() + ", " + capacity;
            if (left.isEmpty()) {
                source.warnAt(place, "The orders have no column of amounts for this capacity, so it limits nothing.");
            } else {
                faults.add(
                        place,
                        "It is unclear whether this capacity is for " + candidates + " of the orders.",
                        "name the measure in both headers, such as weight and capacity weight");
            }
        }
        left.forEach(amount -> source.warnAt(
                orders.table.place() + ", " + amount,
                "The vehicles have no capacity for this, so it limits nothing. To limit it, give them a column (capacity "
                        + Words.quote(amount.header()) + ")."));
        return dimensions;
    }

    static boolean isCapacity(Column column) {
        return column.words().stream().anyMatch(CAPACITY_WORDS::contains)
                || (column.key().startsWith("max") && isAmount(column));
    }

    /** What follows a number of it, such as kg or pallets. */
    String label() {
        return !unit.isEmpty()
                ? unit
                : measureOf(amounts).isEmpty() ? "" : amounts.header().toLowerCase(Locale.ROOT);
    }

    BigDecimal amountOf(SheetRow order) {
        return order.get(amounts, (cell, column) -> read(order, cell, column)).orElse(BigDecimal.ZERO);
    }

    BigDecimal capacityOf(SheetRow vehicle) {
        if (vehicle.cell(capacities).isEmpty()) {
            vehicle.refuse(capacities, "is missing", "give the vehicle's capacity, which may be 0");
        }
        return vehicle.get(capacities, (cell, column) -> read(vehicle, cell, column))
                .orElse(BigDecimal.ZERO);
    }

    private BigDecimal read(SheetRow row, Cell cell, Column column) {
        if (cell.plain().equals("-")) {
            return BigDecimal.ZERO;
        }
        Numerals.Quantity quantity = row.numerals.quantity(cell);
        String written =
                quantity.unit().isEmpty() ? column.unit().map(Unit::symbol).orElse("") : quantity.unit();
        if (written.isEmpty() || singular(written).equals(measureOf(column))) {
            return quantity.value();
        }
        Optional<Unit> own = Unit.named(written).filter(named -> named.measure() != Unit.Measure.MONEY);
        unit = unit.isEmpty() ? own.map(Unit::symbol).orElse("") : unit;
        return Unit.named(unit)
                .flatMap(common -> own.filter(named -> named.measure() == common.measure())
                        .map(named -> named.convert(quantity.value(), common)))
                .orElseThrow(() -> new BadValue(
                        "is not in the unit of the other amounts and capacities",
                        "convert it, and write only the number"));
    }

    private static Dimension claim(Sheet orders, Column amounts, Sheet vehicles, Column capacities) {
        orders.claim(amounts);
        vehicles.claim(capacities);
        return new Dimension(amounts, capacities);
    }

    private static boolean isAmount(Column column) {
        String measure = measureOf(column);
        return USUAL_MEASURES.contains(measure)
                || (measure.isEmpty() && column.words().stream().anyMatch(AMOUNT_WORDS::contains));
    }

    /** Empty if the header only says that it is an amount or a capacity. */
    private static String measureOf(Column column) {
        String named = column.words().stream()
                .filter(word ->
                        !CAPACITY_WORDS.contains(word) && !AMOUNT_WORDS.contains(word) && !FILLERS.contains(word))
                .collect(Collectors.joining());
        String word = named.isEmpty() ? column.note() : named;
        return Unit.named(word)
                .map(unit -> unit.measure().name().toLowerCase(Locale.ROOT))
                .orElse(word.isEmpty() && column.words().contains("payload") ? "weight" : singular(word));
    }

    private static String singular(String word) {
        return word.replaceFirst("(?<=x)es$|s$", "");
    }
}
