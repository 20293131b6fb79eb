package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.paper.little.Ranking.Member;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.search.GeneticSearch;
import io.github.tandemsolver.engine.internal.search.SearchContext;
import java.util.ArrayList;
import java.util.List;

/** NSGA-II: each generation has as many children as there are parents, and the better half of both survives. */
final class Nsga2 extends GeneticSearch {
    private final Ranking ranking;
    private final List<Member> children = new ArrayList<>();
    /** Best first. */
    private List<Member> population = List.of();

    private List<Solution> parents = List.of();

    Nsga2(SearchContext context) {
        super(context);
        ranking = new Ranking(context.archive().criteria(), context.effort());
    }

    @Override
    protected void found(List<Solution> founders) {
        keepBest(founders.stream().map(this::measured).toList());
    }

    @Override
    protected List<Solution> population() {
        return parents;
    }

    @Override
    protected boolean breed() {
        children.add(measured(variation.breed(variation.parentFrom(parents), variation.parentFrom(parents))));
        if (children.size() < populationSize) {
            return false;
        }
        // Children come first, so that they replace parents of equal values and the search can cross a plateau.
        children.addAll(population);
        keepBest(children);
        children.clear();
        return true;
    }

    private void keepBest(List<Member> candidates) {
        population = ranking.best(candidates, populationSize);
        parents = population.stream().map(member -> member.solution).toList();
    }

    private Member measured(Solution solution) {
        return new Member(solution, report(solution));
    }
}
