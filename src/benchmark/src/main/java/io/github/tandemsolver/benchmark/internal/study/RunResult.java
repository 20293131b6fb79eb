package io.github.tandemsolver.benchmark.internal.study;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import io.github.tandemsolver.benchmark.internal.Outcome;
import java.io.IOException;
import java.util.List;

/**
 * What a run found. A plain value, stored as JSON.
 *
 * @param millis how long solving took
 * @param generations how many were completed, or {@link #UNKNOWN}
 * @param curve each new best plan
 * @param fronts the front after each tenth of the generations, if they have a limit, or else of the time; the last is the final one
 */
public record RunResult(
        RunSpec spec, long millis, long generations, Outcome outcome, List<Step> curve, List<Front> fronts) {
    public static final int FRONTS = 10;
    /** Format 1 recorded no generations. */
    public static final long UNKNOWN = -1;

    private static final ObjectReader JSON = new ObjectMapper()
            .setDefaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .readerFor(RunResult.class)
            .with(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** Throws an {@link IOException} unless this is a result that can be analysed. */
    static RunResult parse(JsonNode json) throws IOException {
        RunResult run = JSON.readValue(json);
        if (run == null || !run.isWhole()) {
            throw new IOException("The result is incomplete.");
        }
        return run;
    }

    private boolean isWhole() {
        int criteria = spec.properties().getOrDefault("objectives", "").split(",", -1).length;
        return fronts.size() == FRONTS
                && fronts.stream().flatMap(front -> front.points.stream()).allMatch(point -> point.size() == criteria);
    }

    /** A new best plan. Its generation is zero for a founder, and may be {@link #UNKNOWN}. */
    public record Step(long millis, long generation, Outcome outcome) {}

    /**
     * A Pareto front at one moment.
     *
     * @param unserved by its first member, and so by all unless demand is a criterion
     * @param points in the file's units; demand is negated, so that less is better in every criterion
     */
    public record Front(int unserved, List<List<Double>> points) {}
}
