package io.github.tandemsolver.engine.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class TimesTest {
    private static final LocalDateTime EIGHT = LocalDateTime.of(1970, 1, 2, 8, 0);
    private static final long SECONDS = 32 * 3_600;

    @Test
    void anOpenBoundIsNoBound() {
        assertThat(windowOf(stop -> stop.window(0, Long.MAX_VALUE))).isEqualTo(TimeWindow.ALWAYS);
        assertThat(windowOf(stop -> stop.window(null, null))).isEqualTo(TimeWindow.ALWAYS);
        assertThat(windowOf(stop -> stop.service(9).windowToFinish(Long.MIN_VALUE, Long.MAX_VALUE)))
                .isEqualTo(TimeWindow.ALWAYS);
        assertThat(windowOf(stop -> stop.window(LocalDateTime.MIN, LocalDateTime.MAX))
                        .open())
                .isZero();
    }

    @Test
    void everyKindOfMomentBecomesSecondsAndIsRoundedInwards() {
        assertThat(windowOf(stop ->
                        stop.window(EIGHT.plusNanos(1), EIGHT.plusSeconds(9).plusNanos(1))))
                .isEqualTo(new TimeWindow(SECONDS + 1, SECONDS + 9));
        assertThat(windowOf(stop -> stop.window(EIGHT.toInstant(ZoneOffset.UTC), EIGHT.atZone(ZoneOffset.ofHours(-1)))))
                .isEqualTo(new TimeWindow(SECONDS, SECONDS + 3_600));
        assertThat(windowOf(stop -> stop.window(LocalTime.of(0, 1), LocalTime.of(0, 2))))
                .isEqualTo(new TimeWindow(60, 120));
    }

    @Test
    void aWindowToFinishLeavesTimeForTheWork() {
        assertThat(windowOf(stop -> stop.windowToFinish(10, 100).setup(5).service(Duration.ofSeconds(20))))
                .isEqualTo(new TimeWindow(10, 75));
        assertThat(windowOf(stop -> stop.windowToFinish(10, 15).service(20))).isEqualTo(new TimeWindow(10, 10));
    }

    @Test
    void anErrorNamesItsStopVehicleOrLeg() {
        Travel roads = Travel.of(Matrix.of(List.of("inn", "mill"), (from, to) -> from.length()));
        assertThat(roads.durations().get(1, 0)).isEqualTo(4);
        assertThatThrownBy(() -> Stop.at("inn", 0).window(EIGHT, EIGHT.minusHours(1)))
                .hasMessageContainingAll("stop (inn)", "1970-01-02T07:00");
        assertThatThrownBy(() -> Stop.at("inn", 0).window(EIGHT.toLocalDate(), null))
                .hasMessageContainingAll("stop (inn)", "LocalDateTime");
        assertThatThrownBy(() -> Vehicle.builder("van", roads).shift(-5, 9))
                .hasMessageContainingAll("vehicle (van)", "-5");
        assertThatThrownBy(() -> Matrix.of(List.of("inn"), (from, to) -> -1))
                .hasMessageContaining("from (inn) to (inn)");
    }

    private static TimeWindow windowOf(UnaryOperator<Stop.Builder> details) {
        return Request.single(details.apply(Stop.at("a", 0)))
                .build()
                .first()
                .windows()
                .get(0);
    }
}
