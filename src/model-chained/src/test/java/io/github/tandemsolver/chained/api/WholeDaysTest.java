package io.github.tandemsolver.chained.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WholeDaysTest {
    private static final int DAYS = Integer.getInteger("tandem.days", 12);

    /** Each day replays every plan that it publishes. */
    @Test
    void everyPlanCanBeDrivenAndAnOrderMovesFewStopsAtLittleCost() {
        List<SimulatedDay> stable = days(true);
        List<SimulatedDay> restless = days(false);

        List<Integer> moves =
                stable.stream().flatMap(day -> day.moves.stream()).sorted().toList();
        double extra = 100.0 * costOf(stable) / costOf(restless) - 100;
        System.out.printf(
                "Stops moved by an order: median %d, most %d, in all %d (%d without a price). Cost: %+.1f%%. Unserved: %d (%d).%n",
                moves.get(moves.size() / 2),
                moves.get(moves.size() - 1),
                movesOf(stable),
                movesOf(restless),
                extra,
                unservedOf(stable),
                unservedOf(restless));
        assertThat(moves.get(moves.size() / 2)).isLessThanOrEqualTo(2);
        assertThat(movesOf(stable)).isLessThan(movesOf(restless));
        assertThat(extra).isLessThanOrEqualTo(3);
        assertThat(stable).anyMatch(day -> day.lateStops > 0);
    }

    private static List<SimulatedDay> days(boolean pricesMoves) {
        return IntStream.range(0, DAYS)
                .parallel()
                .mapToObj(seed -> new SimulatedDay(seed, pricesMoves).run())
                .toList();
    }

    private static double costOf(List<SimulatedDay> days) {
        return days.stream().mapToDouble(day -> (double) day.plan.cost()).sum();
    }

    private static int movesOf(List<SimulatedDay> days) {
        return days.stream()
                .flatMap(day -> day.moves.stream())
                .mapToInt(count -> count)
                .sum();
    }

    private static int unservedOf(List<SimulatedDay> days) {
        return days.stream().mapToInt(day -> day.plan.unserved().size()).sum();
    }
}
