package io.github.tandemsolver.benchmark.internal.study;

import io.github.tandemsolver.engine.internal.algorithm.Cluster;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Local threads and workers take runs from one queue, to which a lost run returns. */
public record ClusterExecutor(Cluster cluster, LocalExecutor local) implements RunExecutor {
    @Override
    public int jobs() {
        return local.jobs();
    }

    @Override
    public void execute(List<RunSpec> runs, Consumer<RunResult> results) {
        if (runs.isEmpty()) {
            return;
        }
        BlockingDeque<RunSpec> waiting = new LinkedBlockingDeque<>(runs);
        BlockingQueue<Supplier<RunResult>> finished = new LinkedBlockingQueue<>();
        long limit = runs.get(0).millis();
        Duration patience =
                limit == 0 ? Duration.ofDays(1) : Duration.ofMillis(2 * limit).plusSeconds(30);
        ExecutorService threads = Executors.newFixedThreadPool(jobs());
        Cluster.Connection connection = cluster.lend(patience, worker -> runThere(worker, waiting, finished));
        try (connection) {
            local.warmUp(runs);
            for (int i = 0; i < jobs(); i++) {
                threads.execute(() -> runHere(waiting, finished));
            }
            for (int i = 0; i < runs.size(); i++) {
                results.accept(finished.take().get());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The study was interrupted.", interrupted);
        } finally {
            threads.shutdownNow();
        }
    }

    private void runThere(
            UnaryOperator<byte[]> worker, BlockingDeque<RunSpec> waiting, BlockingQueue<Supplier<RunResult>> finished) {
        RunSpec run = waiting.poll();
        if (run == null) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
            return;
        }
        try {
            RunResult result = RemoteRuns.ask(worker, run, local.files().apply(run));
            finished.add(() -> result);
        } catch (RuntimeException lost) {
            waiting.addFirst(run);
            throw lost;
        }
    }

    private void runHere(BlockingDeque<RunSpec> waiting, BlockingQueue<Supplier<RunResult>> finished) {
        try {
            while (true) {
                RunSpec run = waiting.take();
                RunResult result = local.solve(run);
                finished.add(() -> result);
            }
        } catch (InterruptedException over) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | Error fault) {
            finished.add(() -> {
                throw fault;
            });
        }
    }
}
