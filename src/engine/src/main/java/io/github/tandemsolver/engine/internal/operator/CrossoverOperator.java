package io.github.tandemsolver.engine.internal.operator;

import io.github.tandemsolver.engine.internal.plan.Solution;

/** Makes one child of two parents. */
@FunctionalInterface
public interface CrossoverOperator {
    /** Turns the context's draft, which holds the mother, into the child. */
    void cross(OperatorContext context, Solution mother, Solution father);

    /** Shows the operator each new best solution, in case it learns from them. */
    default void learn(Solution best) {}
}
