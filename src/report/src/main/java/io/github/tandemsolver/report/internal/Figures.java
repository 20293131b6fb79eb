package io.github.tandemsolver.report.internal;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.formats.api.Units;
import java.util.List;

/** A plan's totals, in the units of its file. */
public record Figures(int vehicles, int unserved, double distance, double cost, double driving, double waiting) {
    static Figures of(Plan plan, Units units) {
        List<Schedule> schedules = plan.routes().stream().map(Route::schedule).toList();
        return new Figures(
                schedules.size(),
                plan.unserved().size(),
                units.distance(schedules.stream().mapToLong(Schedule::distance).sum()),
                units.cost(plan.cost()),
                units.time(schedules.stream().mapToLong(Schedule::travelTime).sum()),
                units.time(schedules.stream().mapToLong(Schedule::waitingTime).sum()));
    }
}
