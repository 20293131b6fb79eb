package io.github.tandemsolver.engine.internal.operator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The operators of one source. Its constructor lists them. */
public abstract class OperatorSet {
    public final List<Named<PlanOperator>> constructors = new ArrayList<>();
    public final List<Named<CrossoverOperator>> crossovers = new ArrayList<>();
    public final List<Named<PlanOperator>> mutations = new ArrayList<>();
    public final List<Named<RouteOperator>> routeImprovers = new ArrayList<>();
    public final List<Named<SelectionOperator>> selections = new ArrayList<>();
    private String source;

    protected OperatorSet(String source) {
        this.source = source;
    }

    /** Credits the operators that follow to other authors. */
    protected final void source(String authors) {
        source = authors;
    }

    protected final void constructor(String name, String summary, Supplier<PlanOperator> factory) {
        constructors.add(new Named<>(name, source, summary, factory));
    }

    protected final void crossover(String name, String summary, Supplier<CrossoverOperator> factory) {
        crossovers.add(new Named<>(name, source, summary, factory));
    }

    protected final void mutation(String name, String summary, Supplier<PlanOperator> factory) {
        mutations.add(new Named<>(name, source, summary, factory));
    }

    protected final void routeImprover(String name, String summary, Supplier<RouteOperator> factory) {
        routeImprovers.add(new Named<>(name, source, summary, factory));
    }

    protected final void selection(String name, String summary, Supplier<SelectionOperator> factory) {
        selections.add(new Named<>(name, source, summary, factory));
    }
}
