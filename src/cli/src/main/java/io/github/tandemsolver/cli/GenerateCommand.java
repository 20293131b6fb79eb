package io.github.tandemsolver.cli;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.electricformats.api.ElectricGenerator;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.InstanceGenerator;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "generate", description = "Write a random instance.", sortOptions = false)
final class GenerateCommand implements Callable<Integer> {
    @Option(
            names = "--kind",
            paramLabel = "pairs|electric",
            description = "Li & Lim's format, or an electric fleet as .json or .csv. Default: pairs.")
    Kind kind = Kind.PAIRS;

    @Option(names = "--deadlines", description = "Give an electric instance deadlines.")
    boolean deadlines;

    @Option(names = "--requests", paramLabel = "N", description = "How many pickup-and-delivery pairs. Default: 50.")
    int requests = 50;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same file. Default: 0.")
    long seed;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "Where to write it; - for standard output.")
    @Nullable
    Path out;

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public Integer call() {
        Path target = requireNonNull(out);
        PrintWriter console = requireNonNull(spec).commandLine().getOut();
        if (kind == Kind.ELECTRIC) {
            StandardStreams.write(
                    target, ".json", file -> ElectricGenerator.write(requests, seed, deadlines, file), console);
        } else if (deadlines) {
            throw new InputException(
                    "--deadlines applies only to --kind electric.\nMaybe leave it out; pairs always have time windows.");
        } else if (String.valueOf(out).matches("(?i).*\\.(json|csv)")) {
            throw new InputException(out + ": Pairs are written in Li & Lim's format, which is neither JSON nor CSV."
                    + "\nMaybe end the name in .txt, or add --kind electric.");
        } else {
            StandardStreams.write(target, ".txt", file -> InstanceGenerator.write(requests, seed, file), console);
        }
        return ExitCode.OK;
    }

    enum Kind {
        PAIRS,
        ELECTRIC
    }
}
