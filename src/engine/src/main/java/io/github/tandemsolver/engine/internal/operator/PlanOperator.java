package io.github.tandemsolver.engine.internal.operator;

/** Changes the context's draft. A mutation finds a plan there; a constructor finds only what is pinned. */
@FunctionalInterface
public interface PlanOperator {
    void apply(OperatorContext context);
}
