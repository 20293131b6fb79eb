package io.github.tandemsolver.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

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
            paramLabel = "pairs|orders|electric",
            description =
                    "Li & Lim's format, a spreadsheet of orders as .xlsx or .csv, or an electric fleet as .json or .csv. Default: pairs.")
    Kind kind = Kind.PAIRS;

    @Option(names = "--deadlines", description = "Give an electric instance deadlines.")
    boolean deadlines;

    @Option(names = "--requests", paramLabel = "N", description = "How many pairs or orders. Default: 50.")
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

    @Option(
            names = "--vehicles",
            paramLabel = "FILE",
            description = "Where to write the vehicles of orders in CSV. Default: beside them, as NAME-vehicles.csv.")
    @Nullable
    Path vehicles;

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public Integer call() {
        Path target = requireNonNull(out);
        PrintWriter console = requireNonNull(spec).commandLine().getOut();
        if (vehicles != null && (kind != Kind.ORDERS || !endsIn(target, "csv"))) {
            throw new InputException("--vehicles applies only to --kind orders in CSV.\nMaybe leave it out.");
        }
        if (kind == Kind.ELECTRIC) {
            StandardStreams.write(
                    target, ".json", file -> ElectricGenerator.write(requests, seed, deadlines, file), console);
        } else if (deadlines) {
            throw new InputException(
                    "--deadlines applies only to --kind electric.\nMaybe leave it out; pairs always have time windows.");
        } else if (kind == Kind.ORDERS) {
            writeOrders(target, console);
        } else if (endsIn(target, "json|csv|xlsx")) {
            throw new InputException(out + ": Pairs are written in Li & Lim's format, which is neither JSON nor CSV."
                    + "\nMaybe end the name in .txt, or add --kind orders or --kind electric.");
        } else {
            StandardStreams.write(target, ".txt", file -> InstanceGenerator.write(requests, seed, file), console);
        }
        return ExitCode.OK;
    }

    private void writeOrders(Path target, PrintWriter console) {
        if (endsIn(target, "xlsx")) {
            InstanceGenerator.writeWorkbook(requests, seed, target);
            return;
        }
        if (!endsIn(target, "csv")) {
            throw new InputException(
                    target + ": The name of a spreadsheet must end in .xlsx or .csv.\nMaybe add one of them.");
        }
        Path second =
                requireNonNullElse(vehicles, Path.of(target.toString().replaceFirst("(?i)\\.csv$", "-vehicles.csv")));
        if (second.toAbsolutePath().normalize().equals(target.toAbsolutePath().normalize())) {
            throw new InputException(second + ": The vehicles would replace the orders.\nMaybe choose another name.");
        }
        InstanceGenerator.writeCsv(requests, seed, target, second);
        console.println("Wrote the orders to " + target + ", and the vehicles to " + second + ".");
    }

    private static boolean endsIn(Path file, String extensions) {
        return file.toString().matches("(?i).*\\.(" + extensions + ")");
    }

    enum Kind {
        PAIRS,
        ORDERS,
        ELECTRIC
    }
}
