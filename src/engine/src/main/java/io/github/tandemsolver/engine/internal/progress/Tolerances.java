package io.github.tandemsolver.engine.internal.progress;

import io.github.tandemsolver.engine.api.Break;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Violation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * By how much a vehicle must break rules to do what it is committed to. A route may break them that much and no more, so no
 * other stop ever makes a late one later.
 *
 * @param lateBreaks by id, copies whose windows are open for long enough
 * @param isUnlimited whether any excess is tolerated, so that a schedule shows how much is needed
 */
public record Tolerances(Map<Key, Long> excesses, Map<String, Break> lateBreaks, boolean isUnlimited) {
    public static final Tolerances NONE = new Tolerances(Map.of(), Map.of(), false);

    /** The stop is null for the route as a whole. */
    public record Key(Rule rule, @Nullable Stop stop) {}

    public static Tolerances of(List<Violation> violations, Map<String, Break> lateBreaks) {
        Map<Key, Long> excesses = new LinkedHashMap<>();
        violations.forEach(broken -> excesses.merge(new Key(broken.rule(), broken.stop()), broken.excess(), Math::max));
        return new Tolerances(excesses, lateBreaks, false);
    }

    /** The same break, which may also start as late as this, and with any load. */
    public static Break postponed(Break rest, long latestStart) {
        Break.Builder late = Break.lasting(rest.id(), rest.duration());
        rest.windows().forEach(window -> late.window(window.open(), window.close()));
        TimeWindow last = rest.windows().get(rest.windows().size() - 1);
        Optional.ofNullable(rest.description()).ifPresent(late::description);
        return late.window(last.open(), Math.max(last.close(), latestStart)).build();
    }

    public boolean isEmpty() {
        return excesses.isEmpty() && lateBreaks.isEmpty() && !isUnlimited;
    }

    public long of(Rule rule, @Nullable Stop stop) {
        if (isUnlimited) {
            return Request.NO_LIMIT;
        }
        return excesses.isEmpty() ? 0 : excesses.getOrDefault(new Key(rule, stop), 0L);
    }

    public boolean concerns(Rule rule) {
        return isUnlimited || excesses.keySet().stream().anyMatch(key -> key.rule == rule);
    }

    /** A deadline under the rule, moved by what is tolerated. */
    public long extend(long deadline, Rule rule, @Nullable Stop stop) {
        return Math.min(Request.NO_LIMIT, deadline + of(rule, stop));
    }

    public List<TimeWindow> windowsOf(Stop stop) {
        if (of(Rule.TIME_WINDOW, stop) == 0) {
            return stop.windows();
        }
        List<TimeWindow> windows = new ArrayList<>(stop.windows());
        TimeWindow last = windows.remove(windows.size() - 1);
        windows.add(new TimeWindow(last.open(), extend(last.close(), Rule.TIME_WINDOW, stop)));
        return windows;
    }
}
