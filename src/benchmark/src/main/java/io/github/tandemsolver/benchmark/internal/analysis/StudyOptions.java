package io.github.tandemsolver.benchmark.internal.analysis;

import static java.util.Objects.requireNonNullElse;

import io.github.tandemsolver.benchmark.internal.Invocation;
import io.github.tandemsolver.benchmark.internal.study.Protocol;
import io.github.tandemsolver.benchmark.internal.study.Study;
import io.github.tandemsolver.formats.api.InputException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The flags that only {@code tandem study} has. Each is null unless the user gave it. */
public record StudyOptions(
        @Nullable Integer seeds,
        @Nullable String protocol,
        @Nullable Integer generationLimit,
        @Nullable String cluster) {
    private static final int DEFAULT_SEEDS = 5;
    private static final int MOST_SEEDS = 1_000;

    /** Throws an {@link InputException} if the flags contradict each other. */
    Protocol protocolOf(Study study, @Nullable Duration time) {
        if (protocol != null) {
            if (!protocol.equalsIgnoreCase("paper")) {
                throw new InputException(
                        "The --protocol (%s) must be paper.\nMaybe leave it out, and give --time or --generation-limit."
                                .formatted(protocol));
            }
            if (time != null || generationLimit != null) {
                throw new InputException(
                        "The --protocol paper has limits of its own, so it takes no --time or --generation-limit.\nMaybe give fewer --seeds or instances instead.");
            }
            return study.papersProtocol;
        }
        if (generationLimit == null) {
            return Protocol.timed(requireNonNullElse(time, Invocation.DEFAULT_TIME));
        }
        if (generationLimit < 1) {
            throw new InputException(
                    "The --generation-limit (%d) must be at least 1.\nMaybe leave it out.".formatted(generationLimit));
        }
        return new Protocol(false, time == null ? 0 : time.toMillis(), generationLimit, 0);
    }

    int seedsOf(Study study) {
        int count = requireNonNullElse(seeds, protocol == null ? DEFAULT_SEEDS : study.papersSeeds);
        if (count < 1 || count > MOST_SEEDS) {
            throw new InputException("The --seeds (%d) must be from 1 to %d.\nMaybe give how many, not which."
                    .formatted(count, MOST_SEEDS));
        }
        return count;
    }
}
