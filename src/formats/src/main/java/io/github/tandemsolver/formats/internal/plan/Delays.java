package io.github.tandemsolver.formats.internal.plan;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Violation;
import java.util.List;

/** The rules that a day under way has made a route break, as plans show them. */
public final class Delays {
    private Delays() {}

    /** A stop that has only used up its safety margin is not late. */
    public static List<Violation> of(Schedule schedule) {
        return schedule.delays().stream()
                .map(Delays::withoutMargin)
                .filter(delay -> delay.excess() > 0)
                .toList();
    }

    private static Violation withoutMargin(Violation delay) {
        Stop stop = delay.stop();
        if (stop == null || delay.rule() != Rule.TIME_WINDOW) {
            return delay;
        }
        int last = stop.windows().size() - 1;
        long margin = stop.windowsWithoutMargin().get(last).close()
                - stop.windows().get(last).close();
        return new Violation(delay.rule(), delay.vehicle(), stop, delay.excess() - margin);
    }
}
