package io.github.tandemsolver.cli;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.electricformats.api.ElectricInstance;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.formats.api.Format;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.ReadOptions;
import java.io.BufferedInputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The instance file and how to read it. */
final class InstanceOptions {
    @Parameters(
            index = "0",
            paramLabel = "INSTANCE",
            description =
                    "A spreadsheet of orders, VROOM's JSON, VRPLIB, a benchmark format or an electric file; - for standard input.")
    @Nullable
    Path file;

    @Option(
            names = "--vehicles",
            paramLabel = "FILE",
            description = "The vehicles for a spreadsheet of orders, as CSV or .xlsx. Default: its own second sheet.")
    @Nullable
    Path vehicles;

    @Option(
            names = "--objective",
            paramLabel = "vehicles|distance|cost",
            description = "What the best plan minimises. Default: that of the file's format.")
    @Nullable
    Objective objective;

    @Mixin
    RoadOptions roads = new RoadOptions();

    @Option(
            names = "--speed",
            paramLabel = "KM/H",
            description = "The speed without matrices or roads. Default: 40, but 15 by bike and 5 on foot.")
    @Nullable
    Double speed;

    @Option(
            names = "--margin",
            paramLabel = "TIME",
            description = "Start each task this long before its window closes, in the file's unit of time.")
    @Nullable
    Double margin;

    @Option(names = "--lenient", description = "Warn of keys and headers that look misspelt instead of refusing them.")
    boolean lenient;

    @Option(names = "--no-transfers", description = "For electric instances: keep each request on one tour.")
    boolean noTransfers;

    private final BufferedInputStream standardInput = new BufferedInputStream(System.in);

    /** For messages. */
    String name() {
        return StandardStreams.isMeant(file) ? StandardStreams.INPUT_NAME : String.valueOf(file);
    }

    boolean isElectric() {
        if (vehicles != null) {
            return false;
        }
        return StandardStreams.isMeant(file)
                ? ElectricInstance.isElectric(name(), standardInput)
                : ElectricInstance.isElectric(requireNonNull(file));
    }

    /** Refuses every flag that was given, but for those named and those that reading takes. */
    ElectricInstance readElectric(CommandLine console, String... applicable) {
        for (CommandLine.Model.OptionSpec given : console.getParseResult().matchedOptions()) {
            String flag = given.longestName();
            if (!List.of(applicable).contains(flag)
                    && !List.of("--lenient", "--no-transfers").contains(flag)) {
                throw new InputException(
                        name() + ": " + flag + " does not apply to an electric instance.\nMaybe leave it out.");
            }
        }
        ElectricInstance instance = StandardStreams.isMeant(file)
                ? ElectricInstance.read(name(), standardInput, lenient)
                : ElectricInstance.read(requireNonNull(file), lenient);
        instance.warnings().forEach(console.getErr()::println);
        return noTransfers ? instance.withoutTransfers() : instance;
    }

    Instance read(boolean geometry, PrintWriter warnings) {
        if (speed != null && roads.flag().isPresent()) {
            throw new InputException("--speed does not go with " + roads.flag().get()
                    + ", since the roads have their own speeds.\nMaybe give the vehicles a speed_factor instead.");
        }
        ReadOptions options = ReadOptions.defaults().withLenient(lenient).withGeometry(geometry);
        options = roads.open(warnings::println).map(options::withRoads).orElse(options);
        if (vehicles != null) {
            options = options.withVehicles(vehicles);
        }
        if (objective != null) {
            options = options.withObjective(objective);
        }
        if (speed != null) {
            options = options.withSpeed(speed);
        }
        if (margin != null) {
            options = options.withSafetyMargin(margin);
        }
        Instance instance = StandardStreams.isMeant(file)
                ? Instance.read(name(), standardInput, options)
                : Instance.read(requireNonNull(file), options);
        if (noTransfers) {
            throw new InputException(
                    name() + ": --no-transfers applies only to electric instances.\nMaybe leave it out.");
        }
        Optional<String> travelFlag = speed != null ? Optional.of("--speed") : roads.flag();
        if (travelFlag.isPresent() && !isDispatch(instance)) {
            throw new InputException(name() + ": " + travelFlag.get()
                    + " applies only to VROOM's JSON and to spreadsheets.\nMaybe leave it out.");
        }
        instance.warnings().forEach(warnings::println);
        return instance;
    }

    /** Whether it is someone's day rather than a benchmark. */
    static boolean isDispatch(Instance instance) {
        return instance.format() == Format.VROOM || instance.format() == Format.SPREADSHEET;
    }
}
