package io.github.tandemsolver.formats.internal.sheet;

import io.github.tandemsolver.formats.internal.table.OutputTable;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A made-up day in Lyon, as a template for people's own sheets. The same size and seed give the same tables. */
public final class OrderTemplate {
    private static final List<String> SHOPS = List.of(
            "Bakery", "Café", "Florist", "Grocer", "Pharmacy", "Bookshop", "Hotel", "School", "Garage", "Clinic");
    private static final List<String> PLACES = List.of(
            "by the River",
            "on the Hill",
            "at the Market",
            "by the Park",
            "at the Station",
            "in the Old Town",
            "by the Bridge");
    private static final List<String> STREETS =
            List.of("Alder", "Beech", "Cedar", "Elm", "Hazel", "Larch", "Maple", "Oak", "Rowan");
    private static final List<String> NOTES = List.of("Ring twice", "Use the back door", "Second floor, no lift");
    private static final int ORDERS_PER_VAN = 14;

    private final SplittableRandom random;
    public final OutputTable orders;
    public final OutputTable vehicles;

    public OrderTemplate(int count, long seed) {
        random = new SplittableRandom(seed);
        orders = new OutputTable(
                "Orders",
                List.of(
                        "id",
                        "type",
                        "name",
                        "address",
                        "latitude",
                        "longitude",
                        "weight (kg)",
                        "from",
                        "to",
                        "service (min)",
                        "skills",
                        "pickup name",
                        "pickup address",
                        "pickup latitude",
                        "pickup longitude",
                        "note"),
                IntStream.range(0, count).mapToObj(this::order).toList());
        vehicles = new OutputTable(
                "Vehicles",
                List.of(
                        "id",
                        "name",
                        "start latitude",
                        "start longitude",
                        "from",
                        "to",
                        "capacity (kg)",
                        "skills",
                        "break (min)",
                        "break from",
                        "break to",
                        "fixed cost (EUR)",
                        "cost per hour",
                        "cost per km"),
                IntStream.rangeClosed(1, 2 + count / ORDERS_PER_VAN)
                        .mapToObj(OrderTemplate::vehicle)
                        .toList());
    }

    private List<Object> order(int index) {
        String type = index % 8 == 2 ? "pair" : index % 8 == 5 ? "collection" : "delivery";
        List<Object> row = new ArrayList<>(List.of("A-" + (101 + index), type));
        row.addAll(place());
        int opens = 8 + 2 * random.nextInt(4);
        boolean hasWindow = random.nextInt(3) > 0;
        row.addAll(List.of(
                BigDecimal.valueOf(5L * random.nextInt(2, 17)),
                hasWindow ? Duration.ofHours(opens) : "",
                hasWindow ? Duration.ofHours(opens + 2L) : "",
                BigDecimal.valueOf(5L * random.nextInt(2, 5)),
                index % 7 == 3 ? "fridge" : ""));
        row.addAll(type.equals("pair") ? place() : Collections.nCopies(4, ""));
        row.add(index % 5 == 0 ? any(NOTES) : "");
        return row;
    }

    private List<Object> place() {
        return List.of(
                any(SHOPS) + " " + any(PLACES),
                random.nextInt(1, 120) + " " + any(STREETS) + " Street",
                BigDecimal.valueOf(random.nextInt(457_100, 458_000), 4),
                BigDecimal.valueOf(random.nextInt(47_700, 49_300), 4));
    }

    private static List<Object> vehicle(int number) {
        boolean isChilled = number % 3 == 1;
        return List.of(
                "Van " + number,
                isChilled ? "Refrigerated" : "",
                new BigDecimal("45.7475"),
                new BigDecimal("4.8457"),
                Duration.ofMinutes(450),
                Duration.ofHours(17),
                BigDecimal.valueOf(isChilled ? 600 : 800),
                isChilled ? "fridge" : "",
                BigDecimal.valueOf(30),
                Duration.ofMinutes(690),
                Duration.ofMinutes(810),
                BigDecimal.valueOf(60),
                BigDecimal.valueOf(28),
                new BigDecimal("0.35"));
    }

    private String any(List<String> words) {
        return words.get(random.nextInt(words.size()));
    }
}
