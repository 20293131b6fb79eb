package io.github.tandemsolver.benchmark.internal.study;

import java.util.List;
import java.util.function.Consumer;

/** Makes runs, here or elsewhere. */
public interface RunExecutor {
    /** How many runs it makes at a time. */
    int jobs();

    /** Starts the runs in their order, and hands each result over on the calling thread, as soon as there is one. */
    void execute(List<RunSpec> runs, Consumer<RunResult> results);
}
