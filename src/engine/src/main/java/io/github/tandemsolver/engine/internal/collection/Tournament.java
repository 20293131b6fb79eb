package io.github.tandemsolver.engine.internal.collection;

import java.util.List;
import java.util.random.RandomGenerator;

/** Binary tournaments among members that are sorted best first. */
public final class Tournament {
    private Tournament() {}

    /** The better of two members, drawn with replacement. */
    public static <T> T winner(List<T> ranked, RandomGenerator random) {
        return ranked.get(Math.min(random.nextInt(ranked.size()), random.nextInt(ranked.size())));
    }
}
