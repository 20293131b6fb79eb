package io.github.tandemsolver.benchmark.internal.study;

import io.github.tandemsolver.engine.internal.run.Generations;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that it takes to make a run in any process that has the instance. A plain value, stored as JSON.
 *
 * @param properties of the evolution phase
 * @param sha256 of the instance's file
 * @param millis the time limit; zero for none
 */
public record RunSpec(
        int format,
        String variant,
        Map<String, String> properties,
        String instance,
        String sha256,
        long seed,
        long millis) {
    /** The version of this record, of {@link RunResult} and of a study's folder. */
    public static final int FORMAT = 2;

    public RunSpec {
        properties = Collections.unmodifiableMap(new TreeMap<>(properties));
    }

    /** Whether the clock alone ends it, so that it needs a warm JVM. */
    boolean isTimed() {
        return !properties.containsKey(Generations.LIMIT) && !properties.containsKey(Generations.UNIMPROVED_LIMIT);
    }

    RunSpec withMillis(long other) {
        return new RunSpec(format, variant, properties, instance, sha256, seed, other);
    }
}
