package io.github.tandemsolver.service.internal.state;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * An event of a job. The figures are those of its best plan, in the file's units, and null before there is one.
 *
 * @param millis how long the job has been solved for
 */
@Schema(name = "Progress")
public record JobEvent(
        Status status,
        long version,
        long millis,
        @Schema(nullable = true) @Nullable Integer vehicles,
        @Schema(nullable = true) @Nullable Double distance,
        @Schema(nullable = true) @Nullable Double cost,
        @Schema(nullable = true) @Nullable Integer unserved) {}
