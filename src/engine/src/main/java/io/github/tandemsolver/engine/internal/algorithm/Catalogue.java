package io.github.tandemsolver.engine.internal.algorithm;

import io.github.tandemsolver.engine.api.Constructor;
import io.github.tandemsolver.engine.api.Crossover;
import io.github.tandemsolver.engine.api.Mutation;
import io.github.tandemsolver.engine.api.RouteImprover;
import io.github.tandemsolver.engine.api.Selection;
import io.github.tandemsolver.engine.internal.config.Names;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.operator.CrossoverOperator;
import io.github.tandemsolver.engine.internal.operator.Named;
import io.github.tandemsolver.engine.internal.operator.OperatorSet;
import io.github.tandemsolver.engine.internal.operator.OwnOperators;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.operator.Recipe;
import io.github.tandemsolver.engine.internal.operator.RouteOperator;
import io.github.tandemsolver.engine.internal.operator.SelectionOperator;
import io.github.tandemsolver.engine.internal.operator.UserOperators;
import io.github.tandemsolver.engine.internal.paper.denysova.DenysovaOperators;
import io.github.tandemsolver.engine.internal.paper.hosny.HosnyOperators;
import io.github.tandemsolver.engine.internal.paper.little.LittleOperators;
import io.github.tandemsolver.engine.internal.paper.phan.PhanOperators;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The operators of one kind, by name: Tandem's, the papers' and the user's. */
public final class Catalogue<T, U> {
    private static final List<OperatorSet> SETS = List.of(
            new OwnOperators(),
            new LittleOperators(),
            new DenysovaOperators(),
            new PhanOperators(),
            new HosnyOperators());

    public static final Catalogue<PlanOperator, Constructor> CONSTRUCTORS =
            new Catalogue<>("constructor", set -> set.constructors, Constructor.class, UserOperators::constructor);
    public static final Catalogue<CrossoverOperator, Crossover> CROSSOVERS =
            new Catalogue<>("crossover", set -> set.crossovers, Crossover.class, UserOperators::crossover);
    public static final Catalogue<PlanOperator, Mutation> MUTATIONS =
            new Catalogue<>("mutation", set -> set.mutations, Mutation.class, UserOperators::mutation);
    public static final Catalogue<RouteOperator, RouteImprover> ROUTE_IMPROVERS = new Catalogue<>(
            "routeImprover", set -> set.routeImprovers, RouteImprover.class, UserOperators::routeImprover);
    public static final Catalogue<SelectionOperator, Selection> SELECTIONS =
            new Catalogue<>("selection", set -> set.selections, Selection.class, UserOperators::selection);

    public static final List<Catalogue<?, ?>> ALL =
            List.of(CONSTRUCTORS, CROSSOVERS, MUTATIONS, ROUTE_IMPROVERS, SELECTIONS);

    /** The property that names operators of this kind. */
    public final String kind;

    private final List<Named<T>> builtIn;
    private final UserClasses<T, U> userClasses;

    private Catalogue(
            String kind, Function<OperatorSet, List<Named<T>>> select, Class<U> userType, Function<U, T> adapter) {
        this.kind = kind;
        builtIn = SETS.stream().flatMap(set -> select.apply(set).stream()).toList();
        userClasses = new UserClasses<>(kind, userType, adapter);
    }

    /** Needs every value but {@code selection}. Throws an {@link IllegalArgumentException} for a wrong one. */
    public static Recipe recipe(Settings settings) {
        List<Named<PlanOperator>> constructors = CONSTRUCTORS.find(settings.text("constructor"));
        if (constructors.isEmpty()) {
            throw new IllegalArgumentException("The constructor must not be none.\nMaybe use random-order.");
        }
        String selection = settings.has("selection") ? settings.text("selection") : OwnOperators.DEFAULT_SELECTION;
        List<Named<SelectionOperator>> selections = SELECTIONS.find(selection);
        if (selections.size() != 1) {
            throw new IllegalArgumentException("The selection (%s) must be exactly one name.\nMaybe use %s."
                    .formatted(selection, OwnOperators.DEFAULT_SELECTION));
        }
        return new Recipe(
                constructors,
                CROSSOVERS.find(settings.text("crossover")),
                MUTATIONS.find(settings.text("mutation")),
                ROUTE_IMPROVERS.find(settings.text("routeImprover")),
                selections.get(0),
                settings.rate("crossoverRate"),
                settings.rate("mutationRate"),
                settings.count("populationSize", 2, 10_000),
                settings.count("generations", 1, Integer.MAX_VALUE));
    }

    public List<Named<T>> all() {
        return Stream.concat(builtIn.stream(), userClasses.providers(builtIn).stream())
                .toList();
    }

    /** Looks up names, or full class names, with commas between them. {@code none} is the empty list. */
    public List<Named<T>> find(String names) {
        return split(names).stream().map(this::findOne).toList();
    }

    /** Whether all are Tandem's own. It runs no user's code, and loads no class because of its name. */
    public boolean areBuiltIn(String names) {
        return split(names).stream()
                .allMatch(name ->
                        !userClasses.isClassName(name) && builtIn.contains(Names.find(kind, name, all(), Named::name)));
    }

    private Named<T> findOne(String name) {
        Named<T> found = userClasses.isClassName(name)
                ? userClasses.byClassName(name)
                : Names.find(kind, name, all(), Named::name);
        // A class that cannot be created fails here, where it is chosen, and not in the search.
        var unused = found.factory().get();
        return found;
    }

    private static List<String> split(String names) {
        return names.strip().equalsIgnoreCase("none") ? List.of() : Names.split(names);
    }
}
