package io.github.tandemsolver.engine.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A rest that a vehicle must take if it is used, at a stop or on the road. */
public final class Break {
    private final String id;
    private final long duration;
    private final List<TimeWindow> windows;
    private final Amount maxLoad;
    private final @Nullable String description;

    private Break(Builder builder) {
        id = builder.id;
        duration = builder.duration;
        windows = Checks.disjoint(builder.windows);
        maxLoad = builder.maxLoad;
        description = builder.description;
    }

    public static Builder lasting(String id, long duration) {
        return new Builder(id, duration);
    }

    public String id() {
        return id;
    }

    public long duration() {
        return duration;
    }

    /** When the break may start: at least one window, in order and disjoint. */
    public List<TimeWindow> windows() {
        return windows;
    }

    /** The most that may be aboard during the break; {@link Amount#NONE} for no limit. */
    public Amount maxLoad() {
        return maxLoad;
    }

    public @Nullable String description() {
        return description;
    }

    @Override
    public String toString() {
        return "break (" + id + ")";
    }

    /** The given order if the breaks' own windows allow it, and otherwise that of their first windows. */
    static List<Break> inPossibleOrder(List<Break> breaks) {
        long time = 0;
        for (Break rest : breaks) {
            long ready = time;
            Optional<TimeWindow> window = rest.windows.stream()
                    .filter(candidate -> candidate.close() >= ready)
                    .findFirst();
            if (window.isEmpty()) {
                return breaks.stream()
                        .sorted(Comparator.comparingLong(
                                        (Break each) -> each.windows.get(0).open())
                                .thenComparingLong(each -> each.windows.get(0).close()))
                        .toList();
            }
            time = Math.max(time, window.get().open()) + rest.duration;
        }
        return List.copyOf(breaks);
    }

    /** Describes a break. By default it may be taken at any time, with any load. */
    public static final class Builder {
        private final String id;
        private final long duration;
        private final List<TimeWindow> windows = new ArrayList<>();
        private Amount maxLoad = Amount.NONE;
        private @Nullable String description;

        private Builder(String id, long duration) {
            this.id = id;
            this.duration = Checks.inRange(duration, "duration", "break (" + id + ")");
        }

        /** Adds a window in which the break may start. */
        public Builder window(long open, long close) {
            windows.add(Times.window(open, close, "break (" + id + ")"));
            return this;
        }

        public Builder maxLoad(long... amount) {
            maxLoad = Amount.of(amount).checked("maximum load", "break (" + id + ")");
            return this;
        }

        public Builder description(String description) {
            this.description = description;
            return this;
        }

        public Break build() {
            return new Break(this);
        }
    }
}
