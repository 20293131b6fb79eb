package io.github.tandemsolver.service.internal;

import org.jspecify.annotations.Nullable;

/**
 * An event of a job. The figures are those of its best plan, in the file's units, and null before there is one.
 *
 * @param millis how long the job has been solved for
 */
record Progress(
        Status status,
        long version,
        long millis,
        @Nullable Integer vehicles,
        @Nullable Double distance,
        @Nullable Double cost,
        @Nullable Integer unserved) {}
