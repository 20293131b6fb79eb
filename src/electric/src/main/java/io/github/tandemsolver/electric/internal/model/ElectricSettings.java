package io.github.tandemsolver.electric.internal.model;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.internal.search.ElectricIslands;
import io.github.tandemsolver.electric.internal.search.ElectricSearch;
import io.github.tandemsolver.electric.internal.search.TourAnnealing;
import io.github.tandemsolver.electric.internal.sgxx.HybridSgxx;
import io.github.tandemsolver.engine.internal.config.Names;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.run.Resources;
import io.github.tandemsolver.engine.internal.run.Search;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** What a user chose about an electric search, checked. Immutable. */
public final class ElectricSettings {
    private static final String DEFAULT = "default";
    private static final String HYBRID_SGXX = "hybrid-sgxx";

    public static final List<String> ALGORITHMS = List.of(DEFAULT, HYBRID_SGXX);

    private final String algorithm;
    private final int populationSize;
    private final OptionalInt generations;
    private final Settings chosen;

    /** Throws an {@link IllegalArgumentException} that names the property and the remedy if a value is wrong. */
    public ElectricSettings(Settings chosen) {
        algorithm = chosen.has("algorithm")
                ? Names.find("electric algorithm", chosen.text("algorithm"), ALGORITHMS, Function.identity())
                : DEFAULT;
        for (String name : List.of("populationSize", "generations")) {
            if (chosen.has(name) && algorithm.equals(DEFAULT)) {
                throw new IllegalArgumentException(
                        "The %s (%s) does not apply to the default electric algorithm.\nMaybe leave it out, or use the algorithm %s."
                                .formatted(name, chosen.text(name), HYBRID_SGXX));
            }
        }
        populationSize =
                chosen.has("populationSize") ? chosen.count("populationSize", 2, 10_000) : HybridSgxx.POPULATION_SIZE;
        generations = chosen.has("generations")
                ? OptionalInt.of(chosen.count("generations", 1, Integer.MAX_VALUE))
                : OptionalInt.empty();
        this.chosen = chosen;
        Resources.check(chosen);
    }

    public Search<ElectricPlan> start(ElectricPlan plan, long seed) {
        return new ElectricIslands(Resources.forIslands(chosen, seed).stream()
                .map(each -> island(plan, each.budget(), each.effort(), each.random()))
                .toList());
    }

    private ElectricSearch island(ElectricPlan plan, Budget budget, Effort effort, RandomGenerator random) {
        return algorithm.equals(DEFAULT)
                ? new TourAnnealing(plan, budget, effort, random)
                : new HybridSgxx(plan, populationSize, generations, effort, random);
    }
}
