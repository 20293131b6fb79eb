package io.github.tandemsolver.service.internal.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SavePaceTest {
    @Test
    void slowsDownOnlyForTwoSlowSavesInARow() {
        SavePace pace = new SavePace();
        assertThat(Stream.of(900, 5, 900, 700, 800, 5)
                        .map(millis ->
                                pace.pauseAfter(Duration.ofMillis(millis)).toMillis()))
                .containsExactly(200L, 200L, 200L, 7000L, 7000L, 200L);
    }
}
