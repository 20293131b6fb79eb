package io.github.tandemsolver.benchmark.internal.study;

import io.github.tandemsolver.engine.internal.run.Generations;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * When each run of a study ends: at the first of these limits. Zero stands for no limit.
 *
 * @param isPapers whether these are the paper's limits, so that results compare with the published ones
 * @param unimprovedGenerations without a better plan
 */
public record Protocol(boolean isPapers, long millis, int generations, int unimprovedGenerations) {
    public static Protocol timed(Duration time) {
        return new Protocol(false, time.toMillis(), 0, 0);
    }

    public boolean countsGenerations() {
        return generations > 0 || unimprovedGenerations > 0;
    }

    /** The properties of a variant, with the limits. A run that counts generations keeps one population to its end. */
    public Map<String, String> applyTo(Map<String, String> variant) {
        Map<String, String> properties = new TreeMap<>(variant);
        if (countsGenerations()) {
            properties.put("generations", Integer.toString(Integer.MAX_VALUE));
        }
        if (generations > 0) {
            properties.put(Generations.LIMIT, Integer.toString(generations));
        }
        if (unimprovedGenerations > 0) {
            properties.put(Generations.UNIMPROVED_LIMIT, Integer.toString(unimprovedGenerations));
        }
        return properties;
    }

    /** Such as "300 generations or 1800 s". */
    public String describe() {
        List<String> limits = new ArrayList<>();
        if (generations > 0) {
            limits.add(generations + " generations");
        }
        if (unimprovedGenerations > 0) {
            limits.add(unimprovedGenerations + " generations without a better plan");
        }
        if (millis > 0) {
            limits.add(BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString() + " s");
        }
        return String.join(" or ", limits) + (isPapers ? ", as in the paper" : "");
    }

    /** The protocol whose limits a run has. */
    static Protocol of(RunSpec run) {
        return new Protocol(
                false, run.millis(), limit(run, Generations.LIMIT), limit(run, Generations.UNIMPROVED_LIMIT));
    }

    private static int limit(RunSpec run, String name) {
        return Integer.parseInt(run.properties().getOrDefault(name, "0"));
    }
}
