package io.github.tandemsolver.benchmark.internal.study;

import io.github.tandemsolver.benchmark.internal.InstanceFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;

/** Makes runs on threads of this process. */
public record LocalExecutor(int jobs, Function<RunSpec, InstanceFile> files) implements RunExecutor {
    private static final long WARM_UP_MILLIS = 6_000;

    @Override
    public void execute(List<RunSpec> runs, Consumer<RunResult> results) {
        warmUp(runs);
        solve(runs, results);
    }

    RunResult solve(RunSpec run) {
        return SingleRun.of(run, files.apply(run).content()).solve();
    }

    void warmUp(List<RunSpec> runs) {
        solve(warmUps(runs), discarded -> {});
    }

    /** A short run of each variant, so that the first measured ones don't pay for compiling. */
    private static List<RunSpec> warmUps(List<RunSpec> runs) {
        Map<String, RunSpec> firstByVariant = new LinkedHashMap<>();
        runs.stream().filter(RunSpec::isTimed).forEach(run -> firstByVariant.putIfAbsent(run.variant(), run));
        return firstByVariant.values().stream()
                .map(run -> run.withMillis(Math.min(run.millis(), WARM_UP_MILLIS / firstByVariant.size())))
                .toList();
    }

    private void solve(List<RunSpec> runs, Consumer<RunResult> results) {
        ExecutorService threads = Executors.newFixedThreadPool(jobs);
        try {
            CompletionService<RunResult> pending = new ExecutorCompletionService<>(threads);
            for (RunSpec run : runs) {
                var unused = pending.submit(() -> solve(run));
            }
            for (int i = 0; i < runs.size(); i++) {
                results.accept(pending.take().get());
            }
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(failed);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The study was interrupted.", interrupted);
        } finally {
            threads.shutdownNow();
        }
    }
}
