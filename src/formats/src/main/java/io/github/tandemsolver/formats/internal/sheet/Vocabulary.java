package io.github.tandemsolver.formats.internal.sheet;

import io.github.tandemsolver.formats.internal.io.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The columns that a sheet may have, each with the other headers that people give it. docs/spreadsheets.md lists them. */
final class Vocabulary {
    private static final String PLACE = """
        latitude: lat, y, breitengrad, latitud
        longitude: lon, lng, long, x, längengrad, longitud
        coordinates: coords, gps, lat lon, lat lng, lat long, lat per lon, lat per lng, lat per long
        """;

    private static final String WINDOW = """
        from: earliest, earliest time, earliest start, time from, from time, start time, window start, window from, window open, time window start, time window from, tw start, tw from, open, opens, not before, ready time
        to: latest, latest time, until, by, time to, to time, end time, window end, window to, window close, time window end, time window to, tw end, tw to, close, closes, not after, deadline
        window: windows, time window, time windows, slot, time slot, opening hours
        """;

    private static final String STOP = PLACE + WINDOW + """
        name: customer, customer name, client, client name, company, recipient, description
        date: day
        from 2: earliest 2, window 2 start, window start 2, time window 2 start
        to 2: latest 2, window 2 end, window end 2, time window 2 end
        service: service time, service duration, stop time, stop duration, time at stop, duration
        setup: setup time
        due: due time, due by
        cost per late hour: late cost, lateness cost
        """;

    static final Vocabulary ORDERS = new Vocabulary()
            .with("""
            id: order id, order number, order no, order nr, order, job id, job, reference, ref, number, no, nr
            type: kind, order type, stop type, job type
            skills: skill, required skills, requires, requirements
            priority: prio
            prize:
            release time: release, released
            max ride time: max ride, maximum ride time
            cargo: cargo type, kind of goods
            incompatible: incompatible with, not with
            same route: same vehicle
            in sequence:
            in direct sequence:
            from: start
            to: end
            """)
            .with(STOP)
            .within("pickup", "pickup, collection", STOP + "window: time\nfrom: start\nto: end")
            .within("delivery", "delivery, drop off", STOP + "window: time\nfrom: start\nto: end")
            .within("pickup", "from, origin, sender", PLACE + "name:")
            .within("delivery", "to, destination, recipient", PLACE + "name:");

    static final Vocabulary VEHICLES = new Vocabulary()
            .with("""
            id: vehicle id, vehicle, vehicle number, vehicle no, van, truck, registration, plate, number plate, license plate, number, no, nr
            name: driver, driver name, vehicle name, description
            count: number of vehicles, how many
            date: day
            from: start, shift start, shift from, available from
            to: end, shift end, shift to, available to, available until
            window: shift, working hours
            returns: return, return to start, return to depot, round trip
            skills: skill, equipment, features
            profile: mode
            speed factor:
            max tasks: max stops, maximum stops
            max travel time: max driving time
            max distance: maximum distance, range
            max duration: max duty, max working time, maximum duration
            fixed cost: cost fixed, fixed
            cost per hour: per hour, hourly cost
            cost per km: per km
            cost per mile: per mile
            cost per task hour: per task hour
            cost per duty hour: per duty hour, hourly wage
            overtime after:
            cost per overtime hour: per overtime hour
            break: break duration, break length, break time
            reloads: reload
            reload time: reload duration, reload service
            max reloads:
            lifo: last in first out
            """)
            .with(WINDOW)
            .within("start", "start, depot, home, ", PLACE)
            .within("end", "end", PLACE)
            .within("reload", "reload", PLACE)
            .within("break", "break", WINDOW + "from: start\nto: end");

    /** The name of the column for each key. Of two ids or names, the one that comes first here is used. */
    private final Map<String, String> names = new LinkedHashMap<>();

    private Vocabulary() {}

    Optional<String> nameOf(Column column) {
        return Optional.ofNullable(names.get(column.key()));
    }

    int rankOf(Column column) {
        return List.copyOf(names.keySet()).indexOf(column.key());
    }

    /** The column that an unknown header is a typing error of. Short words are left alone, since other words are so near. */
    Optional<String> likelyMeant(Column column) {
        return names.entrySet().stream()
                .filter(known -> known.getKey().length() >= 6
                        && !known.getValue().matches("id|.*name")
                        && Spelling.isMisspelling(column.key(), known.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private Vocabulary with(String table) {
        return within("", "", table);
    }

    /** The columns of a table for one place or time. A qualifier may stand before or after a header. */
    private Vocabulary within(String part, String qualifiers, String table) {
        table.lines().forEach(line -> {
            String name = (part + " " + line.substring(0, line.indexOf(':'))).strip();
            for (String header : line.replace(" ", "").replaceFirst(":$", "").split("[:,]", -1)) {
                for (String qualifier : qualifiers.replace(" ", "").split(",", -1)) {
                    names.putIfAbsent(qualifier + header, name);
                    names.putIfAbsent(header + qualifier, name);
                }
            }
        });
        return this;
    }
}
