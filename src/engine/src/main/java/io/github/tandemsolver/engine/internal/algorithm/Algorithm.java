package io.github.tandemsolver.engine.internal.algorithm;

import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.operator.Recipe;
import io.github.tandemsolver.engine.internal.search.SearchContext;
import io.github.tandemsolver.engine.internal.search.StepwiseSearch;
import java.util.function.Function;

/**
 * An algorithm of the catalogue.
 *
 * @param defaults a value for each property that {@link Recipe#of} needs, and for {@code objectives}
 */
public record Algorithm(
        String name,
        String source,
        String summary,
        Settings defaults,
        Function<SearchContext, StepwiseSearch> factory) {}
