package io.github.tandemsolver.engine.internal.paper.denysova;

import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.search.GeneticSearch;
import io.github.tandemsolver.engine.internal.search.SearchContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** The paper's Algorithm 1: a generational genetic algorithm with one elite, and local search now and then. */
final class MemeticAlgorithm extends GeneticSearch {
    private static final int GENERATIONS_BETWEEN_SEARCHES = 20;
    private static final int STOPS_OF_LARGE_PROBLEM = 600;
    private static final Comparator<Solution> RANKING = Solution::compareRank;

    private final LocalSearch localSearch;
    private final List<Solution> offspring = new ArrayList<>();
    private List<Solution> population = new ArrayList<>();
    /** The members whose local search is still to finish. */
    private final Deque<Integer> learners = new ArrayDeque<>();

    MemeticAlgorithm(SearchContext context) {
        super(context);
        localSearch = new LocalSearch(variation.context);
    }

    static int learnerCount(int populationSize, int stops) {
        return Math.max(1, populationSize * (stops < STOPS_OF_LARGE_PROBLEM ? 75 : 10) / 100);
    }

    @Override
    protected void found(List<Solution> founders) {
        population = new ArrayList<>(founders);
        chooseLearners();
    }

    @Override
    protected List<Solution> population() {
        return population;
    }

    @Override
    protected boolean breed() {
        if (!learners.isEmpty()) {
            educate();
            return false;
        }
        if (offspring.isEmpty()) {
            population.sort(RANKING);
        }
        Solution mother = variation.parentFrom(population);
        Solution father = variation.parentFrom(population);
        addChild(mother, father);
        if (offspring.size() < populationSize) {
            addChild(father, mother);
        }
        if (offspring.size() < populationSize) {
            return false;
        }
        population = withElite(offspring, population.get(0));
        offspring.clear();
        if ((generation() + 1) % GENERATIONS_BETWEEN_SEARCHES == 0) {
            chooseLearners();
        }
        return true;
    }

    /** The elite replaces the worst child, unless some child is as good. */
    static List<Solution> withElite(List<Solution> children, Solution elite) {
        List<Solution> members = new ArrayList<>(children);
        if (elite.isBetterThan(Collections.min(members, RANKING))) {
            members.set(members.indexOf(Collections.max(members, RANKING)), elite);
        }
        return members;
    }

    private void addChild(Solution mother, Solution father) {
        Solution child = variation.breed(mother, father);
        report(child);
        offspring.add(child);
    }

    private void chooseLearners() {
        int stops = variation.context.problem.source.stops().size();
        learners.clear();
        random.ints(0, populationSize)
                .distinct()
                .limit(learnerCount(populationSize, stops))
                .forEach(learners::add);
    }

    /** One sweep only: a whole descent would be too long a step on a large problem. */
    private void educate() {
        int member = learners.element();
        Solution before = population.get(member);
        Solution after = variation.improveRoutes(localSearch.sweep(before), before);
        if (after.isBetterThan(before)) {
            population.set(member, after);
            report(after);
        } else {
            learners.remove();
        }
    }
}
