package io.github.tandemsolver.engine.api;

/** A span of time that includes both of its ends. */
public record TimeWindow(long open, long close) {
    /** The window that restricts nothing. */
    public static final TimeWindow ALWAYS = new TimeWindow(0, Checks.LARGEST);

    /** A closing time of {@link Long#MAX_VALUE}, or any other beyond 2^60, is none. */
    public TimeWindow {
        close = Math.min(close, Checks.LARGEST);
        Checks.inRange(open, "opening time", "a time window");
        Checks.inRange(close, "closing time", "a time window");
        if (close < open) {
            throw new IllegalArgumentException(
                    "The time window (%d, %d) closes before it opens.\nMaybe swap the two.".formatted(open, close));
        }
    }
}
