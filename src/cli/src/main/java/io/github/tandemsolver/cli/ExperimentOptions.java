package io.github.tandemsolver.cli;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.benchmark.internal.Invocation;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments that {@code benchmark} and {@code study} share. As a mixin it would have to have the first one too. */
abstract class ExperimentOptions {
    @Parameters(
            index = "1..*",
            paramLabel = "INSTANCE",
            description = "Instance files, or folders of them. Default: the folder data.")
    List<Path> instances = new ArrayList<>();

    @Option(
            names = "--time",
            paramLabel = "DURATION",
            description = "How long each run takes. Default: a benchmark configuration's limit, or 10s.")
    @Nullable
    Duration time;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description =
                    "How many runs go side by side. Default: a benchmark configuration's count; all cores for a study.")
    @Nullable
    Integer jobs;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. Default: results/ and the name of the configuration or study.")
    @Nullable
    Path out;

    @Spec
    @Nullable
    CommandSpec command;

    final Invocation toInvocation() {
        CommandLine console = requireNonNull(command).commandLine();
        return new Invocation(instances, time, jobs, out, console.getOut(), console.getErr());
    }
}
