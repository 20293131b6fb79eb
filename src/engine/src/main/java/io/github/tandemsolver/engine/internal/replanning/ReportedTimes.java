package io.github.tandemsolver.engine.internal.replanning;

import io.github.tandemsolver.engine.api.Break;
import io.github.tandemsolver.engine.api.Stop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The times of a report, by the step that they belong to. */
final class ReportedTimes {
    final List<Report.Times> ofTasks = new ArrayList<>();
    /** By the number of tasks before each. */
    final Map<Integer, Report.Times> ofReloads = new HashMap<>();

    final List<Rest> rests = new ArrayList<>();

    /** @param followsReload whether the reload after the same tasks came first */
    record Rest(Break taken, int tasksBefore, boolean followsReload, Report.Times times) {}

    /** Null for a halt that the report doesn't list. */
    Report.@Nullable Times of(Stop halt, int tasksBefore) {
        if (halt.isReload()) {
            return ofReloads.getOrDefault(tasksBefore, tasksBefore < ofTasks.size() ? Report.Times.NONE : null);
        }
        return tasksBefore < ofTasks.size() ? ofTasks.get(tasksBefore) : null;
    }
}
