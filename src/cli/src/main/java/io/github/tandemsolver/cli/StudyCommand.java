package io.github.tandemsolver.cli;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.benchmark.internal.analysis.StudyOptions;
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
            description =
                    "crossovers, nsga2, intra-route, inter-route-ablation, many-objectives, grouping or electric.")
    @Nullable
    String name;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Run each variant with the seeds 1 to N. Default: 5, or as many as the paper had.")
    @Nullable
    Integer seeds;

    @Option(
            names = "--protocol",
            paramLabel = "paper",
            description = "Use the paper's own limits, and print its figures beside the results.")
    @Nullable
    String protocol;

    @Option(
            names = "--generation-limit",
            paramLabel = "N",
            description = "End each run after so many generations, or at --time.")
    @Nullable
    Integer generationLimit;

    @Option(
            names = "--cluster",
            paramLabel = "HOST:PORT,...",
            description = "Workers that make runs too; see 'tandem island'.")
    @Nullable
    String cluster;

    @Override
    public Integer call() {
        StudyRunner.run(
                requireNonNull(name), new StudyOptions(seeds, protocol, generationLimit, cluster), toInvocation());
        return ExitCode.OK;
    }
}
