package io.github.tandemsolver.formats.internal.text;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.io.Row;
import org.jspecify.annotations.Nullable;

/** A row that describes the depot or a stop, in the file's units. With a prize above zero, a stop is optional. */
record Node(Row row, long id, @Nullable Point point, Cargo cargo, Hours hours, double releaseTime, double prize) {
    Node(Row row, long id, @Nullable Point point, Cargo cargo, Hours hours) {
        this(row, id, point, cargo, hours, 0, 0);
    }

    /** The partner is the id of the other stop of a pair. */
    record Cargo(Stop.Kind kind, double delivered, double pickedUp, long partner, double longestRide) {
        Cargo(Stop.Kind kind, double delivered, double pickedUp, long partner) {
            this(kind, delivered, pickedUp, partner, UNLIMITED);
        }

        static Cargo fromDepot(double amount) {
            return new Cargo(Stop.Kind.SINGLE, amount, 0, 0);
        }
    }

    record Hours(double open, double close, double service) {
        static Hours always(double service) {
            return new Hours(0, UNLIMITED, service);
        }

        /** The window is in a column and the next. */
        static Hours of(Row row, int column, double service) {
            Hours hours =
                    new Hours(row.number(column, "opening time"), row.number(column + 1, "closing time"), service);
            if (hours.close < hours.open) {
                throw row.error(
                        "The time window (" + row.field(column) + " to " + row.field(column + 1)
                                + ") closes before it opens.",
                        "swap the two");
            }
            return hours;
        }
    }

    static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** A row of Solomon. */
    static Node delivery(Row row) {
        row.requireSize(7, "id, x, y, demand, open, close, service");
        return new Node(row, row.whole(0, "id"), planar(row), Cargo.fromDepot(row.number(3, "demand")), hours(row, 4));
    }

    /** A row of Li and Lim. */
    static Node paired(Row row) {
        row.requireSize(9, "id, x, y, demand, open, close, service, pickup, delivery");
        return new Node(row, row.whole(0, "id"), planar(row), half(row), hours(row, 4));
    }

    /** A row of Sartori and Buriol. */
    static Node pairedOnRoads(Row row) {
        row.requireSize(9, "id, latitude, longitude, demand, open, close, service, pickup, delivery");
        for (int column = 4; column <= 6; column++) {
            row.whole(column, "time");
        }
        Point point = new Point(row.signed(2, "longitude"), row.signed(1, "latitude"));
        return new Node(row, row.whole(0, "id"), point, half(row), hours(row, 4));
    }

    /** A row of Wang and Chen. */
    static Node simultaneous(Row row) {
        row.requireSize(8, "id, x, y, delivery, pickup, open, close, service");
        return new Node(row, row.whole(0, "id"), planar(row), exchange(row, 3), hours(row, 5));
    }

    /** A row of JD. */
    static Node simultaneousOnRoads(Row row) {
        row.requireSize(6, "id, delivery, pickup, open, close, service");
        return new Node(row, row.whole(0, "id"), null, exchange(row, 1), hours(row, 3));
    }

    static Point planar(Row row) {
        return new Point(row.signed(1, "x coordinate"), row.signed(2, "y coordinate"));
    }

    private static Cargo half(Row row) {
        double demand = row.signed(3, "demand");
        long pickup = row.whole(7, "pickup id");
        long delivery = row.whole(8, "delivery id");
        if (row.whole(0, "id") == 0) {
            return new Cargo(Stop.Kind.SINGLE, 0, demand, 0);
        }
        if ((pickup == 0) == (delivery == 0)) {
            throw row.error(
                    "Exactly one of the pickup id (" + pickup + ") and the delivery id (" + delivery + ") must be 0.",
                    "name only the other stop of the pair");
        }
        return pickup == 0
                ? new Cargo(Stop.Kind.PICKUP, 0, row.number(3, "demand of a pickup"), delivery)
                : new Cargo(Stop.Kind.DELIVERY, -demand, 0, pickup);
    }

    private static Cargo exchange(Row row, int column) {
        return new Cargo(Stop.Kind.SINGLE, row.number(column, "delivery"), row.number(column + 1, "pickup"), 0);
    }

    private static Hours hours(Row row, int column) {
        return Hours.of(row, column, row.number(column + 2, "service time"));
    }
}
