package io.github.tandemsolver.engine.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.internal.algorithm.Algorithms;
import io.github.tandemsolver.engine.internal.algorithm.Catalogue;
import io.github.tandemsolver.engine.internal.config.Names;
import io.github.tandemsolver.engine.internal.operator.Recipe;
import io.github.tandemsolver.engine.internal.search.Algorithm;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultsTest {
    @ParameterizedTest
    @CsvSource({
        "nsga2, 50, 300, 0.2, 1, binary-tournament",
        "memetic, 50, 6000, 1, 0.1, ternary-tournament",
        "r2-ibea, 100, 1000, 0.9, 0.3, binary-tournament",
        "r2-ibea-ls, 100, 1000, 0.9, 0.3, binary-tournament",
        "grga, 500, 300, 0.6, 0.05, binary-tournament",
        "gga, 500, 300, 0.6, 0.05, binary-tournament",
        "ckkl, 500, 300, 0.6, 0.05, binary-tournament"
    })
    void eachAlgorithmHasTheParametersOfItsPage(
            String name, int population, int generations, double crossing, double mutating, String selection) {
        Recipe recipe = Catalogue.recipe(
                Names.find("algorithm", name, Algorithms.ALL, Algorithm::name).defaults());
        assertThat(recipe.populationSize()).isEqualTo(population);
        assertThat(recipe.generations()).isEqualTo(generations);
        assertThat(recipe.crossoverRate()).isEqualTo(crossing);
        assertThat(recipe.mutationRate()).isEqualTo(mutating);
        assertThat(recipe.selection().name()).isEqualTo(selection);
    }
}
