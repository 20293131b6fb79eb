package io.github.tandemsolver.cli;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.benchmark.internal.stock.StockBenchmark;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "benchmark", description = "Compare solvers with Timefold's benchmarker.", sortOptions = false)
final class BenchmarkCommand extends ExperimentOptions implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "CONFIG", description = "A benchmark configuration, as in benchmark-configs.")
    @Nullable
    Path config;

    @Override
    public Integer call() {
        StockBenchmark.run(requireNonNull(config), toInvocation());
        return ExitCode.OK;
    }
}
