package io.github.tandemsolver.engine.internal.algorithm;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.config.Names;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.insertion.Construction;
import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.Recipe;
import io.github.tandemsolver.engine.internal.operator.Variation;
import io.github.tandemsolver.engine.internal.overbooking.OverbookedSearch;
import io.github.tandemsolver.engine.internal.parallel.Islands;
import io.github.tandemsolver.engine.internal.parallel.MigratingSearch;
import io.github.tandemsolver.engine.internal.pareto.Archive;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.Conflicts;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.run.Generations;
import io.github.tandemsolver.engine.internal.run.Resources;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.engine.internal.search.Algorithm;
import io.github.tandemsolver.engine.internal.search.SearchContext;
import io.github.tandemsolver.engine.internal.search.StepwiseSearch;
import io.github.tandemsolver.engine.internal.steering.Judge;
import io.github.tandemsolver.engine.internal.steering.JudgedSearch;
import io.github.tandemsolver.engine.internal.steering.ObjectiveProbe;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a user chose about a search, checked and completed with the algorithm's defaults. Immutable. */
public final class SearchSettings {
    private static final int DEFAULT_FRONT_SIZE = 100;

    private final Settings chosen;
    private final @Nullable Cluster cluster;
    private final Algorithm algorithm;
    private final Recipe recipe;
    private final List<Criterion> criteria;
    private final boolean wantsFront;
    private final int frontSize;

    /** Throws an {@link IllegalArgumentException} that names the property and the remedy if a value is wrong. */
    public SearchSettings(Settings chosen) {
        this.chosen = chosen;
        cluster = chosen.has("cluster") ? Cluster.at(chosen.text("cluster")) : null;
        if (cluster != null) {
            requireBuiltInOperators(chosen);
        }
        algorithm = chosen.has("algorithm")
                ? Names.find("algorithm", chosen.text("algorithm"), Algorithms.ALL, Algorithm::name)
                : Algorithms.DEFAULT;
        Settings settings =
                algorithm.defaults().with("frontSize", DEFAULT_FRONT_SIZE).over(chosen.values());
        recipe = Catalogue.recipe(settings);
        wantsFront = chosen.has("objectives");
        criteria = criteria(settings.text("objectives").equalsIgnoreCase("default") ? algorithm.defaults() : settings);
        frontSize = settings.count("frontSize", 2, 10_000);
        Resources.check(chosen);
        var unused = Generations.of(chosen);
    }

    /** As {@link #construct(Plan)}, for a model that may allow no unserved request. */
    public static Plan construct(Plan given, Judge judge) {
        SplittableRandom random = new SplittableRandom(0);
        return OverbookedSearch.completed(Construction.complete(given, random), judge, random);
    }

    /** Keeps what is valid in the plan, and inserts what it leaves unserved. */
    public static Plan construct(Plan given) {
        return Construction.complete(given, new SplittableRandom(0)).toPlan();
    }

    /** Returns the settings if they are right, so that a wrong one fails where it is given. */
    public static Settings checked(Settings chosen) {
        var unused = new SearchSettings(chosen);
        return chosen;
    }

    /** A search on which the judge has the last word. */
    public Search<Solution> start(Plan plan, long seed, Judge judge) {
        return start(plan, seed, judge, Generations.of(chosen));
    }

    /** The same, for a caller that follows its generations. */
    public Search<Solution> start(Plan plan, long seed, Judge judge, Generations generations) {
        Effort effort = new Effort();
        Budget budget = Budget.of(Resources.timeHint(chosen), effort);
        SplittableRandom random = new SplittableRandom(~seed);
        return new OverbookedSearch(
                ObjectiveProbe.underJudgedObjective(plan, judge, random),
                from -> new JudgedSearch(
                        from,
                        (next, conflicts) -> forRestOf(budget).start(next, seed, conflicts, generations),
                        judge,
                        problem -> new Archive(problem, criteria, frontSize, effort),
                        budget,
                        effort,
                        random),
                judge,
                budget,
                effort,
                random);
    }

    private SearchSettings forRestOf(Budget budget) {
        return budget.length() == 0
                ? this
                : new SearchSettings(
                        chosen.with("timeHint", Duration.ofNanos(Math.max(1_000_000, budget.remaining()))));
    }

    public Search<Solution> start(Plan plan, long seed) {
        return start(plan, seed, Generations.of(chosen));
    }

    public Search<Solution> start(Plan plan, long seed, Generations generations) {
        return start(plan, seed, Conflicts.NONE, generations);
    }

    private Search<Solution> start(Plan plan, long seed, Conflicts conflicts, Generations generations) {
        List<StepwiseSearch> islands = islands(plan, seed, conflicts, generations);
        if (cluster == null) {
            return together(islands);
        }
        MigratingSearch search = new MigratingSearch(together(islands), islands.get(0));
        search.onClose(cluster.spread(search, chosen, seed)::close);
        return search;
    }

    /** This process's part of a search that spans several. */
    public MigratingSearch startMigrating(Plan plan, long seed) {
        List<StepwiseSearch> islands = islands(plan, seed, Conflicts.NONE, Generations.unlimited());
        return new MigratingSearch(together(islands), islands.get(0));
    }

    /** Throws an {@link IllegalArgumentException} if an operator is a user's class, which a worker never loads. */
    public static void requireBuiltInOperators(Settings chosen) {
        for (Catalogue<?, ?> catalogue : Catalogue.ALL) {
            if (chosen.has(catalogue.kind) && !catalogue.areBuiltIn(chosen.text(catalogue.kind))) {
                throw new IllegalArgumentException(
                        "The %s (%s) must be built in to run on a cluster.\nMaybe leave out the cluster."
                                .formatted(catalogue.kind, chosen.text(catalogue.kind)));
            }
        }
    }

    private static Search<Solution> together(List<StepwiseSearch> islands) {
        return islands.size() == 1 ? islands.get(0) : new Islands(islands);
    }

    /** The generations are those of the first island. */
    private List<StepwiseSearch> islands(Plan plan, long seed, Conflicts conflicts, Generations generations) {
        List<Resources> resources = Resources.forIslands(chosen, seed);
        Solution start = Repairs.salvage(new Draft(new IndexedProblem(plan, null, conflicts), new Effort()), plan);
        return IntStream.range(0, resources.size())
                .mapToObj(i -> island(start, resources.get(i), i == 0 ? generations : Generations.unlimited()))
                .toList();
    }

    private StepwiseSearch island(Solution start, Resources resources, Generations generations) {
        Effort effort = resources.effort();
        RandomGenerator random = resources.random();
        IndexedProblem problem = start.problem();
        Archive archive = new Archive(problem, criteria, frontSize, effort);
        Variation variation = new Variation(new OperatorContext(start, effort, random), recipe);
        return algorithm
                .factory()
                .apply(new SearchContext(
                        start, variation, archive, wantsFront, resources.budget(), generations, effort, random));
    }

    private static List<Criterion> criteria(Settings settings) {
        List<Criterion> criteria = Names.split(settings.text("objectives")).stream()
                .map(Criterion::ofLabel)
                .toList();
        if (Set.copyOf(criteria).size() < criteria.size()) {
            throw new IllegalArgumentException(
                    "The objectives (%s) name one twice.".formatted(settings.text("objectives")));
        }
        return criteria;
    }
}
