package io.github.tandemsolver.engine.internal.run;

import io.github.tandemsolver.engine.internal.config.Settings;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the island on one thread works with. */
public record Resources(Effort effort, Budget budget, RandomGenerator random) {
    /** Throws an {@link IllegalArgumentException} if {@code threads} or {@code timeHint} is wrong. */
    public static void check(Settings chosen) {
        var unused = forIslands(chosen, 0);
    }

    /** Starts all clocks now, before any island is built. */
    public static List<Resources> forIslands(Settings chosen, long seed) {
        SplittableRandom seeds = new SplittableRandom(seed);
        return Stream.generate(Effort::new)
                .limit(chosen.has("threads") ? chosen.count("threads", 1, 1_024) : 1)
                .map(effort -> new Resources(effort, Budget.of(timeHint(chosen), effort), seeds.split()))
                .toList();
    }

    public static @Nullable Duration timeHint(Settings chosen) {
        return chosen.has("timeHint") ? chosen.duration("timeHint") : null;
    }
}
