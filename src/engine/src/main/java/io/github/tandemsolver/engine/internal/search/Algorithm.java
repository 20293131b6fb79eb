package io.github.tandemsolver.engine.internal.search;

import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.operator.Recipe;
import java.util.function.Function;

/**
 * An algorithm of the catalogue.
 *
 * @param defaults a value for each property of a {@link Recipe}, and for {@code objectives}
 */
public record Algorithm(
        String name,
        String source,
        String summary,
        Settings defaults,
        Function<SearchContext, StepwiseSearch> factory) {}
