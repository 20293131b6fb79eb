package io.github.tandemsolver.electricformats.internal;

import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.io.Words;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Writes a generated instance, whose ids are numbers and whose goods all weigh one. */
public final class SheetText {
    private SheetText() {}

    public static String json(Sheet sheet) {
        Sheet.Fleet fleet = sheet.fleet();
        return """
                {
                  "fleet": {
                    "vehicles": %s, "capacity": %s, "driving_limit": %s, "time_per_distance": %s,
                    "battery": %s, "consumption": %s, "recharge_rate": %s
                  },
                  "depot": %s,
                  "requests": [
                %s
                  ]
                }
                """.formatted(
                fleet.vehicles(),
                fleet.capacity(),
                Words.number(fleet.drivingLimit()),
                Words.number(fleet.timePerDistance()),
                Words.number(fleet.battery()),
                Words.number(fleet.consumption()),
                Words.number(fleet.rechargeRate()),
                point(sheet, sheet.depot()),
                sheet.orders().stream().map(order -> request(sheet, order)).collect(Collectors.joining(",\n")));
    }

    /** The seed stands in the column for the replication. */
    public static String csv(Sheet sheet, long seed) {
        Sheet.Fleet fleet = sheet.fleet();
        int count = sheet.orders().size();
        StringBuilder header = new StringBuilder("setting,replication,index,n,T,K,Q,D,e,g,t");
        StringBuilder row = new StringBuilder("1," + seed + ",1," + count);
        DoubleStream.of(
                        fleet.drivingLimit(),
                        fleet.vehicles(),
                        (double) fleet.capacity(),
                        fleet.battery(),
                        fleet.consumption(),
                        fleet.rechargeRate(),
                        fleet.timePerDistance())
                .forEach(value -> row.append(',').append(Words.number(value)));
        for (int i = 0; i < sheet.points().size(); i++) {
            Point point = sheet.points().get(i);
            header.append(",x").append(i).append(",y").append(i);
            row.append(',').append(Words.number(point.x())).append(',').append(Words.number(point.y()));
        }
        for (Sheet.Order order : sheet.orders()) {
            header.append(",deadline").append(order.id());
            row.append(',').append(Double.isFinite(order.deadline()) ? Words.number(order.deadline()) : "inf");
        }
        return header + "\n" + row + "\n";
    }

    private static String request(Sheet sheet, Sheet.Order order) {
        String deadline = Double.isFinite(order.deadline()) ? ", \"deadline\": " + Words.number(order.deadline()) : "";
        return "    {\"id\": \"%s\", \"pickup\": %s, \"delivery\": %s%s}"
                .formatted(order.id(), point(sheet, order.pickup()), point(sheet, order.delivery()), deadline);
    }

    private static String point(Sheet sheet, int location) {
        Point point = sheet.points().get(location);
        return "[" + Words.number(point.x()) + ", " + Words.number(point.y()) + "]";
    }
}
