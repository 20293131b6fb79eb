package io.github.tandemsolver.cli;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.benchmark.internal.analysis.StudyRunner;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "study",
        description = "Repeat a paper's experiment. An interrupted study goes on where it stopped.",
        sortOptions = false)
final class StudyCommand extends ExperimentOptions implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "NAME",
            description = "crossovers, intra-route, inter-route-ablation, many-objectives or grouping.")
    @Nullable
    String name;

    @Option(names = "--seeds", paramLabel = "N", description = "Run each variant with the seeds 1 to N. Default: 5.")
    int seeds = 5;

    @Option(
            names = "--cluster",
            paramLabel = "HOST:PORT,...",
            description = "Workers that make runs too; see 'tandem island'.")
    @Nullable
    String cluster;

    @Override
    public Integer call() {
        StudyRunner.run(requireNonNull(name), seeds, cluster, toInvocation());
        return ExitCode.OK;
    }
}
