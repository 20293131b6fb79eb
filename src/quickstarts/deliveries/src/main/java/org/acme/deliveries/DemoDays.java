package org.acme.deliveries;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random days in a square town. One truck for every 12.5 visits is enough, with little to spare. */
public final class DemoDays {
    private static final LocalDateTime MORNING = LocalDateTime.of(2027, 1, 4, 8, 0);
    private static final int TOWN_METRES = 30_000;

    private DemoDays() {}

    public static DeliveryDay of(int visitCount, int truckCount, long seed) {
        Random random = new Random(seed);
        List<Visit> visits = new ArrayList<>();
        for (int i = 0; i < visitCount; i++) {
            Place place = new Place(random.nextInt(TOWN_METRES), random.nextInt(TOWN_METRES));
            LocalDateTime from = MORNING.plusHours(random.nextInt(6));
            Duration handover = Duration.ofMinutes(10 + 5L * random.nextInt(5));
            visits.add(
                    new Visit(new Order("order" + i, place, 1 + random.nextInt(5), from, from.plusHours(2), handover)));
        }
        Place depot = new Place(TOWN_METRES / 2.0, TOWN_METRES / 2.0);
        List<Truck> trucks = new ArrayList<>();
        for (int i = 0; i < truckCount; i++) {
            trucks.add(new Truck("truck" + i, depot, 44, MORNING.minusMinutes(30)));
        }
        return new DeliveryDay(trucks, visits);
    }
}
