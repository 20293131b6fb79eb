package io.github.tandemsolver.formats.internal.plan;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.WorkingDay;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToLongFunction;

/** A plan's totals in words, with the units that its instance's format names. */
public final class PlanTotals {
    private static final String OWN_UNITS = " (in the file's units)";

    private PlanTotals() {}

    public static Map<String, String> of(Contents contents, Plan plan) {
        List<Schedule> schedules = plan.routes().stream().map(Route::schedule).toList();
        int requests = plan.problem().requests().size();
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put(
                "Served",
                (requests - plan.unserved().size()) + " of " + requests + (requests == 1 ? " request" : " requests"));
        if (contents.notation().hasDistances()) {
            double distance = (double) sum(schedules, Schedule::distance)
                    / contents.scales().distance();
            lines.put(
                    "Distance",
                    !contents.isDispatch()
                            ? format("%.2f", distance) + OWN_UNITS
                            : distance < 1000 ? format("%.0f m", distance) : format("%.1f km", distance / 1000));
        }
        long driving = sum(schedules, Schedule::travelTime);
        long waiting = sum(schedules, Schedule::waitingTime);
        long breaks = sum(
                schedules,
                schedule -> sum(schedule.rests(), rest -> rest.taken().duration()));
        long work = sum(
                schedules,
                schedule -> sum(schedule.calls(), call -> call.setup() + call.service())
                        + sum(schedule.reloads(), reload -> reload.call().service()));
        lines.put(
                "Time",
                time(contents, driving) + " driving, " + time(contents, work) + " at stops, " + time(contents, waiting)
                        + " waiting" + (breaks == 0 ? "" : ", " + time(contents, breaks) + " on breaks")
                        + (contents.notation().secondsPerTime() == 0 ? OWN_UNITS : ""));
        long reloads = sum(schedules, schedule -> schedule.reloads().size());
        if (reloads > 0) {
            lines.put("Reloads", Long.toString(reloads));
        }
        WorkingDay day = WorkingDay.of(plan.problem());
        if (day.hasDuty()) {
            long overtime = sum(schedules, Schedule::overtime);
            lines.put(
                    "Duty",
                    time(contents, sum(schedules, Schedule::duty)) + " in all, "
                            + time(
                                    contents,
                                    schedules.stream()
                                            .mapToLong(Schedule::duty)
                                            .max()
                                            .orElse(0)) + " the longest"
                            + (overtime == 0 ? "" : ", " + time(contents, overtime) + " of overtime"));
        }
        if (day.hasDueTimes()) {
            lines.put("Late", time(contents, sum(schedules, Schedule::lateness)) + " in all");
        }
        List<Violation> late = schedules.stream()
                .flatMap(schedule -> Delays.of(schedule).stream())
                .filter(delay -> delay.rule() == Rule.TIME_WINDOW)
                .toList();
        if (!late.isEmpty()) {
            lines.put(
                    "Delayed",
                    late.size() + (late.size() == 1 ? " stop" : " stops") + " past the window, by "
                            + time(contents, sum(late, Violation::excess)) + " in all");
        }
        if (day.hasPrizes()) {
            lines.put(
                    "Prizes",
                    format(
                            "%.2f lost",
                            (double) plan.lostPrizes() / contents.scales().cost()));
        }
        return Collections.unmodifiableMap(lines);
    }

    private static String time(Contents contents, long time) {
        double inFile = (double) time / contents.scales().time();
        if (contents.notation().secondsPerTime() == 0) {
            return format("%.2f", inFile);
        }
        long seconds = Math.round(inFile * contents.notation().secondsPerTime());
        if (seconds >= 3600) {
            long minutes = Math.round(seconds / 60.0);
            return minutes / 60 + " h " + minutes % 60 + " min";
        }
        return seconds < 60
                ? seconds + " s"
                : seconds / 60 + " min" + (seconds % 60 == 0 ? "" : " " + seconds % 60 + " s");
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    private static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }

    private static <T> long sum(List<T> parts, ToLongFunction<T> value) {
        return parts.stream().mapToLong(value).sum();
    }
}
