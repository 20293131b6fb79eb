package io.github.tandemsolver.benchmark.internal;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Objective;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What results need to know of an instance.
 *
 * @param sha256 of the file's bytes
 */
public record Subject(
        String name,
        String sha256,
        int stops,
        Objective objective,
        @Nullable Reference bestKnown) {
    public Subject {
        // It is read from a study's folder, where only the best known plan may be null.
        requireNonNull(name);
        requireNonNull(sha256);
        requireNonNull(objective);
    }

    /** The best known plan, or else the best of these outcomes. */
    public Reference reference(Stream<Outcome> outcomes) {
        return bestKnown == null ? Reference.bestOf(outcomes) : bestKnown;
    }
}
