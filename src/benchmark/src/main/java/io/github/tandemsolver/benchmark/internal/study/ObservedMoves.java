package io.github.tandemsolver.benchmark.internal.study;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.solver.Solver;
import io.github.tandemsolver.electric.internal.model.ElectricStream;
import io.github.tandemsolver.engine.internal.run.Generations;
import io.github.tandemsolver.phase.internal.StreamingSearch;
import java.util.function.Consumer;

/**
 * The searches as move iterator factories that show their generations to a study. Timefold creates them from their classes, so
 * they find the observer by the solver's thread.
 */
public final class ObservedMoves {
    private static final ThreadLocal<Consumer<Generations>> OBSERVER = new ThreadLocal<>();

    private ObservedMoves() {}

    static <S> S solve(Solver<S> solver, S problem, Consumer<Generations> observer) {
        OBSERVER.set(observer);
        try {
            return solver.solve(problem);
        } finally {
            OBSERVER.remove();
        }
    }

    public static final class Routing<S> extends StreamingSearch<S> {
        public void setUnimprovedGenerationLimit(String value) {
            set(Generations.UNIMPROVED_LIMIT, value);
        }

        @Override
        protected void observe(Generations generations) {
            requireNonNull(OBSERVER.get()).accept(generations);
        }
    }

    public static final class Electric extends ElectricStream {
        @Override
        protected void observe(Generations generations) {
            requireNonNull(OBSERVER.get()).accept(generations);
        }
    }
}
