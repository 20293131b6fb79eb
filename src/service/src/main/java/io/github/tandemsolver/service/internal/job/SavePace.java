package io.github.tandemsolver.service.internal.job;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** Spaces the saves of a job's plan, so that they take about a tenth of the time at most. */
final class SavePace {
    static final Duration SHORTEST_PAUSE = Duration.ofMillis(200);
    private static final int PAUSE_PER_SAVE = 10;

    private Duration previous = Duration.ZERO;

    /** Goes by the quicker of the last two: one slow save, as in a cold JVM, says nothing of the next. */
    Duration pauseAfter(Duration save) {
        Duration usual = Collections.min(List.of(previous, save));
        previous = save;
        return Collections.max(List.of(SHORTEST_PAUSE, usual.multipliedBy(PAUSE_PER_SAVE)));
    }
}
