package io.github.tandemsolver.cli;

import java.time.Duration;
import java.util.Optional;

/** What {@code solve} must know of one kind of instance, which has been read. Creating it checks the output files. */
interface SolveTarget<S> {
    S unsolved();

    Solving<S> solver(Duration alreadySpent);

    /** Whether it has requests, and serves none. */
    boolean isEmpty(S solution);

    /** Such as "10 vehicles, distance 828.94"; empty unless the plan is valid and has a route. */
    Optional<String> progress(S solution);

    /** For the page's curve, if there is a page. */
    void record(S solution, Duration elapsed);

    /** Why the plan cannot be used, with a remedy; empty if it is valid. */
    Optional<String> fault(S solution);

    /** Writes the plan and the other files, prints the summary, and returns the exit code. */
    int write(S solution, Duration elapsed);
}
