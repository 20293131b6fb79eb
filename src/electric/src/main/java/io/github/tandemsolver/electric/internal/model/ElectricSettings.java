package io.github.tandemsolver.electric.internal.model;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.internal.search.ElectricIslands;
import io.github.tandemsolver.electric.internal.search.ElectricSearch;
import io.github.tandemsolver.electric.internal.search.TourAnnealing;
import io.github.tandemsolver.electric.internal.sgxx.HybridSgxx;
import io.github.tandemsolver.engine.internal.config.Names;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.run.Generations;
import io.github.tandemsolver.engine.internal.run.Resources;
import io.github.tandemsolver.engine.internal.run.Search;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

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
        for (String name : List.of("populationSize", "generations", Generations.LIMIT)) {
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
        var unused = Generations.of(chosen);
    }

    public Search<ElectricPlan> start(ElectricPlan plan, long seed) {
        return start(plan, seed, Generations.of(chosen));
    }

    /** The count is that of the first island. */
    public Search<ElectricPlan> start(ElectricPlan plan, long seed, Generations count) {
        List<Resources> resources = Resources.forIslands(chosen, seed);
        return new ElectricIslands(IntStream.range(0, resources.size())
                .mapToObj(i -> island(plan, resources.get(i), i == 0 ? count : Generations.unlimited()))
                .toList());
    }

    private ElectricSearch island(ElectricPlan plan, Resources own, Generations count) {
        return algorithm.equals(DEFAULT)
                ? new TourAnnealing(plan, own.budget(), own.effort(), own.random())
                : new HybridSgxx(plan, populationSize, generations, count, own.effort(), own.random());
    }
}
