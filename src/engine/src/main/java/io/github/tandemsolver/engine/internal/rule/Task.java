package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import java.util.List;
import java.util.stream.LongStream;

/**
 * A stop as the search's summaries see it, on one kind of vehicle.
 *
 * @param open with {@code close}, one window that covers all of its own
 * @param work the least time at the stop
 * @param setup what it takes longer unless the vehicle is already at its location
 * @param windows the opening and the closing time of each of its own windows
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Task(Stop stop, long open, long close, long work, long release, long setup, long[] windows) {
    public static Task of(Stop stop, long open, long close, long work, long setup) {
        return new Task(
                stop,
                open,
                close,
                work,
                stop.isReload() ? 0 : stop.request().releaseTime(),
                setup,
                boundsOf(stop.windows()));
    }

    static long[] boundsOf(List<TimeWindow> windows) {
        return windows.stream()
                .flatMapToLong(window -> LongStream.of(window.open(), window.close()))
                .toArray();
    }
}
