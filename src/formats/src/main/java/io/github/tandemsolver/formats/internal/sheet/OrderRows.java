package io.github.tandemsolver.formats.internal.sheet;

import io.github.tandemsolver.formats.internal.table.Cell;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Turns each row of orders into a job or a shipment. */
final class OrderRows {
    static final List<String> PARTS = List.of("", "pickup ", "delivery ");

    private static final List<String> RELATIONS = List.of("same route", "in sequence", "in direct sequence");
    private static final Map<String, Integer> PRIORITIES =
            Map.of("low", 0, "normal", 1, "medium", 1, "high", 10, "urgent", 100);
    /** In seconds. A longer service was more likely meant in another unit. */
    private static final int LONGEST_USUAL_SERVICE = 2 * 3600;

    private final Conversion conversion;
    private final Map<String, SheetRow> byId = new LinkedHashMap<>();
    /** The steps of each relation, by its column and the name of its group. */
    private final Map<List<String>, List<Map<String, String>>> groups = new LinkedHashMap<>();

    private final Set<List<String>> incompatible = new HashSet<>();

    private enum Type {
        DELIVERY("deliver(y|ies)?|drop[- ]?(off)?|d"),
        COLLECTION("collect(ion)?|pick[- ]?up|return|c|p"),
        PAIR("pair|shipment|transport|transfer|pick[- ]?up ?(and|&|\\+|-|/) ?delivery|p[&+]?d");

        final String words;

        Type(String words) {
            this.words = words;
        }

        static Optional<Type> of(Cell cell) {
            return Stream.of(values())
                    .filter(type -> cell.plain().matches("(" + type.words + ")\\.?"))
                    .findAny();
        }
    }

    OrderRows(Conversion conversion) {
        this.conversion = conversion;
    }

    /** Many sheets have a column (type) for something else, such as Express or Standard. */
    static void disownOtherTypes(Sheet sheet) {
        sheet.column("type")
                .filter(column -> sheet.rows.stream()
                        .allMatch(row -> Type.of(row.cell(column.index())).isEmpty()))
                .ifPresent(column -> sheet.disown("type"));
    }

    /** Returns the rows by their ids. */
    Map<String, SheetRow> convert(List<SheetRow> rows) {
        rows.forEach(this::convert);
        return byId;
    }

    private void convert(SheetRow row) {
        row.checkWidth();
        String id = row.id();
        SheetRow earlier = id.isEmpty() ? null : byId.putIfAbsent(id, row);
        if (earlier != null) {
            row.refuse(
                    "id",
                    "is the id of another order (in row " + earlier.number() + ")",
                    "give each row an id of its own");
        }
        Type type = typeOf(row);
        List<BigDecimal> amount = conversion.dimensions().stream()
                .map(dimension -> dimension.amountOf(row))
                .toList();
        Map<String, Object> request = new LinkedHashMap<>();
        if (type == Type.PAIR) {
            request.put("pickup", task(row, id, name -> "pickup " + name));
            request.put("delivery", task(row, id, name -> firstGiven(row, "delivery " + name, name)));
            request.put("amount", amount);
            row.duration("max ride time").ifPresent(time -> request.put("max_ride_time", time));
        } else {
            String part = type == Type.DELIVERY ? "delivery " : "pickup ";
            request.putAll(task(row, id, name -> firstGiven(row, part + name, name)));
            request.put(part.strip(), amount);
            if (row.has("max ride time")) {
                row.refuse("max ride time", "is a limit that only a pickup with its delivery can have", "leave it out");
            }
        }
        if (row.has("release time")
                && (type != Type.DELIVERY || amount.stream().allMatch(part -> part.signum() == 0))) {
            row.refuse(
                    "release time",
                    "is a release time, but the order brings no amount from the depot",
                    "give it an amount, or use a time window");
        }
        new Windows(row, conversion.calendar(), UnaryOperator.identity())
                .moment("release time", false)
                .ifPresent(time -> request.put("release_time", time));
        addRules(row, request);
        conversion.document().add(type == Type.PAIR ? "shipments" : "jobs", request, row);
        addRelations(row, id, type);
    }

    private static Type typeOf(SheetRow row) {
        boolean hasPickup = Coordinates.areGiven(row, "pickup ");
        boolean hasDelivery = Coordinates.areGiven(row, "delivery ") || Coordinates.areGiven(row, "");
        boolean couldDeliver = Coordinates.hasColumns(row.sheet, "delivery ") || Coordinates.hasColumns(row.sheet, "");
        Type byPlaces =
                hasPickup && hasDelivery ? Type.PAIR : hasPickup || !couldDeliver ? Type.COLLECTION : Type.DELIVERY;
        Type type = row.get(
                        "type",
                        (cell, column) -> Type.of(cell)
                                .orElseThrow(() ->
                                        new BadValue("is no type of order", "write delivery, collection or pair")))
                .orElse(byPlaces);
        boolean fits = type == byPlaces
                || (type == Type.COLLECTION && !hasPickup && Coordinates.areGiven(row, ""))
                || (!hasPickup && !hasDelivery);
        if (!fits) {
            row.refuse(
                    "type",
                    "does not fit the coordinates of its row",
                    "give a pair both a pickup's and a delivery's coordinates, and any other order only one place");
        }
        return fits && (hasPickup || hasDelivery) ? type : byPlaces;
    }

    private Map<String, Object> task(SheetRow row, String id, UnaryOperator<String> columnFor) {
        Map<String, Object> task = new LinkedHashMap<>(Map.of("id", id));
        String latitude = columnFor.apply(row.has(columnFor.apply("coordinates")) ? "coordinates" : "latitude");
        String part = latitude.substring(0, latitude.indexOf(' ') + 1);
        task.put(
                "location",
                conversion
                        .coordinates()
                        .read(
                                row,
                                Coordinates.hasColumns(row.sheet, part)
                                        ? part
                                        : PARTS.stream()
                                                .filter(other -> Coordinates.hasColumns(row.sheet, other))
                                                .reduce((one, last) -> last)
                                                .orElseThrow()));
        row.text(orShared(row, columnFor, "name")).ifPresent(name -> task.put("description", name));
        Windows windows = new Windows(row, conversion.calendar(), columnFor);
        task.put("time_windows", windows.read());
        for (String key : List.of("service", "setup")) {
            row.duration(orShared(row, columnFor, key)).ifPresent(time -> {
                task.put(key, time);
                doubtLength(row, key, time);
            });
        }
        windows.moment(columnFor.apply("due"), true).ifPresent(due -> task.put("due", due));
        String price = columnFor.apply("cost per late hour");
        if (row.has(price) && !row.has(columnFor.apply("due"))) {
            row.refuse(price, "is a price of lateness, but the stop has no due time", "fill in the column (due)");
        }
        row.money(price).ifPresent(cost -> task.put("cost_per_late_hour", cost));
        return task;
    }

    private void doubtLength(SheetRow row, String key, BigDecimal seconds) {
        if (seconds.doubleValue() > LONGEST_USUAL_SERVICE) {
            conversion
                    .source()
                    .warnAt(
                            "long " + key,
                            row.place(),
                            "The " + key + " is read as " + Math.round(seconds.doubleValue() / 60)
                                    + " minutes. If that is not meant, end the header with its unit, such as (s) or (mm:ss).");
        }
    }

    private void addRules(SheetRow row, Map<String, Object> request) {
        request.put("skills", row.words("skills"));
        Optional<Integer> priority = row.get(
                "priority",
                (cell, column) -> Optional.ofNullable(PRIORITIES.get(cell.plain()))
                        .orElseGet(() -> row.numerals.whole(cell, 0, 100)));
        priority.ifPresent(value -> request.put("priority", value));
        row.money("prize").ifPresent(prize -> request.put("prize", prize));
        if (row.has("prize") && priority.orElse(0) > 0) {
            row.refuse(
                    "prize",
                    "is a prize beside a priority",
                    "remove the priority to make the order optional, or else the prize");
        }
        Optional<String> cargo = row.words("cargo").stream().reduce((one, other) -> one + ", " + other);
        cargo.ifPresent(kind -> request.put("cargo", kind));
        if (row.words("cargo").size() > 1) {
            row.refuse("cargo", "names several kinds of cargo", "name one, or split the order");
        }
        if (row.has("incompatible") && cargo.isEmpty()) {
            row.refuse("incompatible", "needs the order's own kind of cargo", "fill in the column (cargo)");
        }
        for (String other : row.words("incompatible")) {
            cargo.map(own -> Stream.of(own, other).sorted().toList())
                    .filter(incompatible::add)
                    .ifPresent(kinds -> conversion.document().add("incompatible", kinds, row));
        }
    }

    /** Rows with the same word in a relation's column are related, in the order of the sheet. */
    private void addRelations(SheetRow row, String id, Type type) {
        for (String relation : RELATIONS) {
            for (String group : row.words(relation)) {
                List<Map<String, String>> steps = groups.computeIfAbsent(List.of(relation, group), first -> {
                    List<Map<String, String>> growing = new ArrayList<>();
                    conversion
                            .document()
                            .add(
                                    "relations",
                                    new TreeMap<>(Map.of("type", relation.replace(' ', '_'), "steps", growing)),
                                    row);
                    return growing;
                });
                (type == Type.PAIR ? List.of("pickup", "delivery") : List.of("job"))
                        .forEach(step -> steps.add(new TreeMap<>(Map.of("type", step, "id", id))));
            }
        }
    }

    /** Without a column of its own, a pickup takes as long as its delivery, and has the same name. */
    private static String orShared(SheetRow row, UnaryOperator<String> columnFor, String name) {
        return row.sheet.column(columnFor.apply(name)).isPresent() ? columnFor.apply(name) : name;
    }

    private static String firstGiven(SheetRow row, String qualified, String plain) {
        return row.has(qualified) ? qualified : plain;
    }
}
