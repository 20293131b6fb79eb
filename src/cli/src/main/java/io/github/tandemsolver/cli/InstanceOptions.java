package io.github.tandemsolver.cli;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.electricformats.api.ElectricInstance;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.formats.api.Format;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.ReadOptions;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The instance file and how to read it. */
final class InstanceOptions {
    @Parameters(
            index = "0",
            paramLabel = "INSTANCE",
            description = "A Li & Lim, Sartori & Buriol, Wang & Chen, JD, VROOM JSON or electric file.")
    @Nullable
    Path file;

    @Option(
            names = "--objective",
            paramLabel = "vehicles|distance|cost",
            description =
                    "What the best plan minimises. Default: cost for JD and JSON, otherwise vehicles and then distance.")
    @Nullable
    Objective objective;

    @Option(names = "--speed", paramLabel = "KM/H", description = "The speed for JSON without matrices. Default: 40.")
    @Nullable
    Double speed;

    @Option(names = "--lenient", description = "Warn of unknown JSON keys instead of refusing them.")
    boolean lenient;

    @Option(names = "--no-transfers", description = "For electric instances: keep each request on one tour.")
    boolean noTransfers;

    boolean isElectric() {
        return ElectricInstance.isElectric(requireNonNull(file));
    }

    /** Refuses every flag that was given, but for those named and those that reading takes. */
    ElectricInstance readElectric(CommandLine console, String... applicable) {
        for (CommandLine.Model.OptionSpec given : console.getParseResult().matchedOptions()) {
            String flag = given.longestName();
            if (!List.of(applicable).contains(flag)
                    && !List.of("--lenient", "--no-transfers").contains(flag)) {
                throw new InputException(
                        file + ": " + flag + " does not apply to an electric instance.\nMaybe leave it out.");
            }
        }
        ElectricInstance instance = ElectricInstance.read(requireNonNull(file), lenient);
        instance.warnings().forEach(console.getErr()::println);
        return noTransfers ? instance.withoutTransfers() : instance;
    }

    Instance read(PrintWriter warnings) {
        ReadOptions options = ReadOptions.defaults().withLenient(lenient);
        if (objective != null) {
            options = options.withObjective(objective);
        }
        if (speed != null) {
            options = options.withSpeed(speed);
        }
        Instance instance = Instance.read(requireNonNull(file), options);
        if (noTransfers) {
            throw new InputException(
                    file + ": --no-transfers applies only to electric instances.\nMaybe leave it out.");
        }
        if (speed != null && instance.format() != Format.VROOM) {
            throw new InputException(file + ": --speed applies only to VROOM's JSON.\nMaybe leave it out.");
        }
        instance.warnings().forEach(warnings::println);
        return instance;
    }
}
