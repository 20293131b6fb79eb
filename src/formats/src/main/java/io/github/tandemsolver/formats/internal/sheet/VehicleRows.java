package io.github.tandemsolver.formats.internal.sheet;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.plan.Shifts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns each row of vehicles into one vehicle, or into several alike ones. */
final class VehicleRows {
    static final List<String> PARTS = List.of("start ", "end ", "reload ");

    private static final BigDecimal KM_PER_MILE = new BigDecimal("1.609344");

    private final Conversion conversion;
    private final Map<String, List<Shift>> shiftsById = new LinkedHashMap<>();
    private int total;

    private record Shift(SheetRow row, long from, long to) {}

    VehicleRows(Conversion conversion) {
        this.conversion = conversion;
    }

    /** Returns the rows by the ids that plans give their vehicles. */
    Map<String, SheetRow> convert(List<SheetRow> rows) {
        rows.forEach(this::convert);
        Map<String, SheetRow> byId = new LinkedHashMap<>();
        shiftsById.forEach((id, shifts) -> IntStream.range(0, shifts.size())
                .forEach(i -> byId.put(shifts.size() == 1 ? id : Shifts.id(id, i + 1L), shifts.get(i).row)));
        return byId;
    }

    static boolean pricesTravel(SheetRow row) {
        return Stream.of("hour", "km", "mile", "duty hour").anyMatch(unit -> row.has("cost per " + unit));
    }

    private void convert(SheetRow row) {
        row.checkWidth();
        Map<String, Object> vehicle = new LinkedHashMap<>();
        row.text("name").ifPresent(name -> vehicle.put("description", name));
        addPlaces(row, vehicle);
        List<List<Long>> shifts = new Windows(row, conversion.calendar(), UnaryOperator.identity()).read();
        vehicle.put(
                "capacity",
                conversion.dimensions().stream()
                        .map(dimension -> dimension.capacityOf(row))
                        .toList());
        vehicle.put("skills", row.words("skills"));
        row.get("profile", (cell, column) -> cell.plain()).ifPresent(profile -> vehicle.put("profile", profile));
        row.flag("lifo").ifPresent(lifo -> vehicle.put("lifo", lifo));
        addLimits(row, vehicle);
        addBreak(row, vehicle);
        vehicle.put("costs", costs(row));
        String id = row.id();
        int count = row.whole("count", 0, Limits.VEHICLES).orElse(1);
        total += count;
        if (total > Limits.VEHICLES) {
            throw new InputException(row.place() + ": There are more than the limit of " + Limits.VEHICLES
                    + " vehicles.\nMaybe split the problem.");
        }
        for (int copy = 1; copy <= count; copy++) {
            for (List<Long> shift :
                    shifts.isEmpty() ? List.of(List.of(conversion.calendar().start(), Windows.NEVER)) : shifts) {
                add(count == 1 ? id : id + "-" + copy, new Shift(row, shift.get(0), shift.get(1)), vehicle);
            }
        }
    }

    private void add(String id, Shift shift, Map<String, Object> fields) {
        List<Shift> earlier = shiftsById.computeIfAbsent(id, first -> new ArrayList<>());
        earlier.stream()
                .filter(other -> !id.isEmpty() && other.from < shift.to && shift.from < other.to)
                .findFirst()
                .ifPresent(other -> shift.row.refuse(
                        shift.row.has("id") ? "id" : "window",
                        "gives one vehicle shifts that overlap (in row " + other.row.number() + ")",
                        "give each vehicle an id of its own"));
        earlier.add(shift);
        Map<String, Object> vehicle = new LinkedHashMap<>(fields);
        vehicle.put("id", id);
        vehicle.put("time_window", List.of(shift.from, shift.to));
        conversion.document().add("vehicles", vehicle, shift.row);
    }

    /** A vehicle comes back to its start unless the row says otherwise. */
    private void addPlaces(SheetRow row, Map<String, Object> vehicle) {
        boolean hasEnd = Coordinates.areGiven(row, "end ");
        if (Coordinates.areGiven(row, "start ") || (!hasEnd && Coordinates.hasColumns(row.sheet, "start "))) {
            vehicle.put("start", conversion.coordinates().read(row, "start "));
        }
        Optional<Object> start = Optional.ofNullable(vehicle.get("start"));
        if (hasEnd) {
            vehicle.put("end", conversion.coordinates().read(row, "end "));
        } else if (row.flag("returns").orElse(true)) {
            start.ifPresent(place -> vehicle.put("end", place));
        }
        boolean hasOwnPlace = Coordinates.areGiven(row, "reload ");
        if (row.flag("reloads").orElse(hasOwnPlace || row.has("reload time") || row.has("max reloads"))) {
            Optional<Object> place = hasOwnPlace
                    ? Optional.of(conversion.coordinates().read(row, "reload "))
                    : start.or(() -> Optional.ofNullable(vehicle.get("end")));
            place.ifPresent(at -> vehicle.put(
                    "reloads",
                    List.of(new TreeMap<>(Map.of(
                            "id",
                            "1",
                            "location",
                            at,
                            "service",
                            row.duration("reload time").orElse(BigDecimal.ZERO))))));
            row.whole("max reloads", 0, Limits.STOPS).ifPresent(most -> vehicle.put("max_reloads", most));
        }
    }

    private static void addLimits(SheetRow row, Map<String, Object> vehicle) {
        row.whole("max tasks", 0, Integer.MAX_VALUE).ifPresent(most -> vehicle.put("max_tasks", most));
        row.workingTime("max travel time").ifPresent(most -> vehicle.put("max_travel_time", most));
        row.workingTime("max duration").ifPresent(most -> vehicle.put("max_duration", most));
        row.get("max distance", (cell, column) -> {
                    Numerals.Quantity distance = row.numerals.quantity(cell);
                    return (distance.unit().isEmpty()
                                    ? column.unit().or(() -> Optional.of(Unit.KILOMETRE))
                                    : Unit.named(distance.unit()))
                            .filter(unit -> unit.measure() == Unit.Measure.DISTANCE)
                            .map(unit -> distance.value().multiply(unit.size()))
                            .orElseThrow(() -> new BadValue("is no distance", "give it in km, m or miles"));
                })
                .ifPresent(most -> vehicle.put("max_distance", most));
        row.get("speed factor", (cell, column) -> {
                    BigDecimal factor = row.numerals.number(cell);
                    if (factor.doubleValue() < 0.01 || factor.doubleValue() > 5) {
                        throw new BadValue("is not between 0.01 and 5", "give a factor, such as 0.8, not a speed");
                    }
                    return factor;
                })
                .ifPresent(factor -> vehicle.put("speed_factor", factor));
    }

    private void addBreak(SheetRow row, Map<String, Object> vehicle) {
        Optional<String> timed = Stream.of("break from", "break to", "break window")
                .filter(row::has)
                .findFirst();
        if (timed.isPresent() && !row.has("break")) {
            row.refuse(
                    timed.get(), "is the time of a break that has no length", "give its minutes in a column (break)");
        }
        row.duration("break").filter(length -> length.signum() > 0).ifPresent(length -> {
            if (timed.isEmpty()) {
                row.refuse(
                        "break",
                        "is the length of a break that has no time",
                        "say when it may start, in the columns (break from) and (break to)");
            }
            vehicle.put(
                    "breaks",
                    List.of(new TreeMap<>(Map.of(
                            "id",
                            "1",
                            "service",
                            length,
                            "time_windows",
                            new Windows(row, conversion.calendar(), name -> "break " + name).read()))));
        });
    }

    private static Map<String, Object> costs(SheetRow row) {
        Map<String, Object> costs = new LinkedHashMap<>();
        // JSON's default price of an hour would outweigh real prices by far.
        if (pricesTravel(row)) {
            costs.put("per_hour", 0);
        }
        row.money("fixed cost").ifPresent(price -> costs.put("fixed", price));
        row.money("cost per mile")
                .ifPresent(price -> costs.put("per_km", price.divide(KM_PER_MILE, 4, RoundingMode.HALF_UP)));
        for (String unit : List.of("hour", "km", "task hour", "duty hour", "overtime hour")) {
            row.money("cost per " + unit).ifPresent(price -> costs.put("per_" + unit.replace(' ', '_'), price));
        }
        row.workingTime("overtime after").ifPresent(time -> costs.put("overtime_after", time));
        if (row.has("cost per overtime hour") && !row.has("overtime after")) {
            row.refuse(
                    "cost per overtime hour",
                    "is a price of overtime, but nothing says when overtime begins",
                    "fill in the column (overtime after)");
        }
        return costs;
    }
}
