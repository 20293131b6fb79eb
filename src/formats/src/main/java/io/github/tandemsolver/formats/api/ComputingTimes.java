package io.github.tandemsolver.formats.api;

import java.time.Duration;

/** How long a plan took, for {@code summary.computing_times} in VROOM's output. */
public final class ComputingTimes {
    private final Duration loading;
    private final Duration solving;

    private ComputingTimes(Duration loading, Duration solving) {
        this.loading = loading;
        this.solving = solving;
    }

    public static ComputingTimes of(Duration loading, Duration solving) {
        return new ComputingTimes(loading, solving);
    }

    public Duration loading() {
        return loading;
    }

    public Duration solving() {
        return solving;
    }
}
