package io.github.tandemsolver.roads.internal.osrm;

import java.time.Duration;

/**
 * How long a server may take.
 *
 * @param firstPause before the second attempt; it doubles for each further one
 */
public record Patience(Duration toConnect, Duration toAnswer, int attempts, Duration firstPause) {
    public static final Patience USUAL =
            new Patience(Duration.ofSeconds(5), Duration.ofSeconds(20), 3, Duration.ofMillis(300));
}
