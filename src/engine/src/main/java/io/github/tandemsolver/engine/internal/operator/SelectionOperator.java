package io.github.tandemsolver.engine.internal.operator;

import io.github.tandemsolver.engine.internal.plan.Solution;
import java.util.List;

/** Chooses a parent. */
@FunctionalInterface
public interface SelectionOperator {
    /** Returns an index of the list, which is sorted best first and not empty. */
    int select(OperatorContext context, List<Solution> ranked);
}
