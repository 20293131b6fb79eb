package io.github.tandemsolver.cli;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a Timefold solver, which Ctrl-C stops. */
final class Solving<S> {
    private final SolverConfig config;
    private final PhaseConfig<?> construction;
    private final @Nullable SolverFile file;
    private final Solver<S> solver;

    /** @param file where the configuration comes from */
    Solving(SolverConfig config, PhaseConfig<?> construction, @Nullable SolverFile file) {
        this.config = config;
        this.construction = construction;
        this.file = file;
        Supplier<Solver<S>> build = () -> SolverFactory.<S>create(config).buildSolver();
        solver = file == null ? build.get() : file.blaming(build);
    }

    void onImprovement(Consumer<S> listener) {
        solver.addEventListener(event -> listener.accept(event.getNewBestSolution()));
    }

    /**
     * Timefold runs no phase if it is stopped, or its limit passes, while it is still setting up. The empty plan that
     * it then returns must not replace the user's last one.
     *
     * @param isEmpty whether a solution has requests and serves none
     */
    S solve(S unsolved, Predicate<S> isEmpty) {
        Interruption.stops(solver::terminateEarly);
        S solved = file == null ? solver.solve(unsolved) : file.blaming(() -> solver.solve(unsolved));
        if (!isEmpty.test(solved)) {
            return solved;
        }
        if (Interruption.hasCome()) {
            throw new Interruption.TooEarly();
        }
        if (file != null && file.hasPhases()) {
            return solved;
        }
        SolverConfig constructing = new SolverConfig(config).withPhases(construction);
        constructing.setTerminationConfig(null);
        return SolverFactory.<S>create(constructing).buildSolver().solve(unsolved);
    }
}
