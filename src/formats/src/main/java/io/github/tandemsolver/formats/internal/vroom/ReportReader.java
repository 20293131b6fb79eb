package io.github.tandemsolver.formats.internal.vroom;

import static java.util.Objects.requireNonNullElse;

import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.replanning.Report;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import io.github.tandemsolver.formats.internal.plan.ListedRoute;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Reads what a vehicle has done: from a report of progress, or from a vehicle of a file. */
final class ReportReader {
    private static final long SECONDS_OF_A_DAY = 86_400;

    private final Terms terms;

    ReportReader(Terms terms) {
        this.terms = terms;
    }

    /**
     * @param steps those that are done or committed; null if they are as before
     * @param aboard if the owner doesn't list them
     */
    Report read(
            String vehicle,
            JsonValue owner,
            @Nullable List<JsonValue> steps,
            long now,
            boolean isCorrection,
            @Nullable List<String> aboard) {
        List<JsonValue> listed = requireNonNullElse(steps, List.of());
        Optional<JsonValue> start =
                listed.stream().filter(step -> Steps.type(step).equals("start")).findFirst();
        Optional<JsonValue> free = owner.find("free");
        if (free.filter(given -> !given.has("time") && !Terms.hasPlace(given, "location"))
                .isPresent()) {
            throw owner.get("free")
                    .error("The vehicle is free neither at a time nor at a place.", "add time, location or both");
        }
        return new Report(
                vehicle,
                now,
                steps == null
                        ? null
                        : listed.stream().flatMap(step -> step(step).stream()).toList(),
                start.isPresent(),
                start.map(step -> time(step, step.has("departure") ? "departure" : "arrival"))
                        .orElse(Report.UNKNOWN),
                free.filter(given -> Terms.hasPlace(given, "location"))
                        .map(given -> OptionalInt.of(terms.locate(given)))
                        .orElse(OptionalInt.empty()),
                free.map(given -> time(given, "time")).orElse(Report.UNKNOWN),
                owner.has("aboard")
                        ? owner.items("aboard").stream().map(Values::id).toList()
                        : aboard,
                isCorrection);
    }

    /** A time that is far from the plan's is on another clock, such as milliseconds since 1970. */
    void checkTimesAreOfTheDay(JsonValue report, Contents contents) {
        LongSummaryStatistics day = LongStream.concat(
                        contents.problem().vehicles().stream()
                                .mapToLong(vehicle -> Progress.of(vehicle).earliestStart(vehicle)),
                        contents.initialPlan().routes().stream()
                                .flatMap(route -> route.schedule().calls().stream())
                                .mapToLong(Schedule.Call::start))
                .summaryStatistics();
        long margin = SECONDS_OF_A_DAY * contents.scales().time();
        for (JsonValue step : report.items("steps")) {
            for (String key : List.of("arrival", "departure", "service_at")) {
                long time = time(step, key);
                if (step.has(key) && (time < day.getMin() - margin || time > day.getMax() + margin)) {
                    throw step.get(key)
                            .badValue("is far from the times of the plan", "give the time of the report as (now)");
                }
            }
        }
    }

    private Optional<Report.Step> step(JsonValue step) {
        Optional<ListedRoute.Visit> visit = Steps.visit(step);
        if (visit.isEmpty()) {
            return Steps.type(step).equals("break") && step.has("id")
                    ? Optional.of(new Report.Step(
                            Report.Type.BREAK, Stop.Kind.SINGLE, Values.id(step.get("id")), timesOf(step)))
                    : Optional.empty();
        }
        return visit.map(halt -> new Report.Step(
                halt.isReload() ? Report.Type.RELOAD : Report.Type.TASK,
                requireNonNullElse(halt.kind(), Stop.Kind.SINGLE),
                halt.id(),
                timesOf(step)));
    }

    private Report.Times timesOf(JsonValue step) {
        long arrival = time(step, "arrival");
        long start = arrival != Report.UNKNOWN && step.has("waiting_time")
                ? arrival + time(step, "waiting_time")
                : time(step, "service_at");
        long work = step.has("service") ? Math.max(0, time(step, "setup")) + time(step, "service") : Report.UNKNOWN;
        return new Report.Times(arrival, start, time(step, "departure"), work);
    }

    private long time(JsonValue owner, String key) {
        return owner.find(key).map(terms::time).orElse(Report.UNKNOWN);
    }
}
