package io.github.tandemsolver.benchmark.internal.stock;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import ai.timefold.solver.benchmark.api.PlannerBenchmark;
import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import io.github.tandemsolver.benchmark.internal.ConfigXml;
import io.github.tandemsolver.benchmark.internal.Digests;
import io.github.tandemsolver.benchmark.internal.Disk;
import io.github.tandemsolver.benchmark.internal.InstanceFile;
import io.github.tandemsolver.benchmark.internal.Invocation;
import io.github.tandemsolver.benchmark.internal.Subject;
import io.github.tandemsolver.benchmark.internal.Tally;
import io.github.tandemsolver.formats.api.InputException;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What {@code tandem benchmark} does. */
public final class StockBenchmark {
    private StockBenchmark() {}

    /** Throws an {@link InputException} before any run if the input is wrong. */
    public static void run(Path configFile, Invocation given) {
        byte[] xml = Disk.read(configFile);
        Setup setup = usingConfig(configFile, () -> new Setup(xml, given.time()));
        List<InstanceFile> instances = setup.model.instances(given.instances(), given.err());
        Path folder = given.folderFor(String.valueOf(configFile.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
        Disk.createFolder(folder);
        Map<File, Subject> subjects = underSafeNames(instances, folder);
        int jobs = requireNonNullElse(given.jobs(), usingConfig(configFile, () -> jobsOf(setup.config)));
        setup.useInstances(List.copyOf(subjects.keySet()));
        setup.config.setBenchmarkDirectory(folder.toFile());
        setup.config.setParallelBenchmarkCount(Integer.toString(jobs));

        int runs = setup.runsPerInstance() * instances.size();
        Tally tally = new Tally(given.err(), 0, runs, jobs, setup.time);
        Scoreboard<?> scoreboard = new Scoreboard<>(setup.model, subjects, tally);
        PlannerBenchmark benchmark = usingConfig(configFile, () -> Relay.build(setup.config, scoreboard));
        given.err()
                .printf(
                        "%d runs on %s, %d at a time: %s after warming up.%n",
                        runs,
                        instances.stream().map(file -> file.subject().name()).collect(Collectors.joining(", ")),
                        jobs,
                        tally.timeLeft());
        given.err().flush();
        List<Path> earlier = Disk.list(folder);
        runAll(benchmark, configFile);

        scoreboard.print(
                setup.solvers.stream()
                        .map(solver -> requireNonNull(solver.getName()))
                        .toList(),
                given.out());
        // The benchmarker doesn't tell which folder it made.
        Disk.list(folder).stream()
                .filter(report -> !earlier.contains(report))
                .map(report -> report.resolve("index.html"))
                .filter(Files::exists)
                .forEach(page -> given.out().println("\nTimefold's report: " + page));
        given.out().flush();
    }

    /** Some faults of a configuration, such as a phase for another model, show only when its solver runs. */
    private static void runAll(PlannerBenchmark benchmark, Path configFile) {
        try {
            benchmark.benchmark();
        } catch (RuntimeException failed) {
            for (Throwable cause = failed; cause != null; cause = cause.getCause()) {
                if (cause instanceof Error error) {
                    throw error;
                } else if (cause instanceof InputException explained) {
                    throw explained;
                }
            }
            throw unusable(configFile, failed);
        }
    }

    /** AUTO leaves half of the cores free. */
    private static int jobsOf(PlannerBenchmarkConfig config) {
        String count =
                requireNonNullElse(config.getParallelBenchmarkCount(), "1").strip();
        if (!count.matches("AUTO|[1-9]\\d{0,5}")) {
            throw new IllegalArgumentException(
                    "The parallelBenchmarkCount (" + count + ") must be AUTO or at least 1.");
        }
        int jobs = count.equals("AUTO") ? Invocation.cores() / 2 : Integer.parseInt(count);
        return Math.max(1, Math.min(jobs, Invocation.cores()));
    }

    /** Timefold puts a file's name into its page and scripts as it is, so it gets a copy if the name could be markup. */
    private static Map<File, Subject> underSafeNames(List<InstanceFile> instances, Path folder) {
        Map<File, Subject> subjects = new LinkedHashMap<>();
        for (InstanceFile instance : instances) {
            String name = instance.subject().name();
            String safe = name.replaceAll("[^\\w.-]", "_");
            Path file = instance.path();
            if (!safe.equals(name)) {
                String mark =
                        Digests.sha256(name.getBytes(StandardCharsets.UTF_8)).substring(0, 6);
                file = folder.resolve("inputs").resolve(safe + "-" + mark + ".txt");
                Disk.createFolder(folder.resolve("inputs"));
                Disk.write(file, Disk.read(instance.path()));
            }
            subjects.put(file.toFile(), instance.subject());
        }
        return subjects;
    }

    private static <T> T usingConfig(Path configFile, Supplier<T> use) {
        try {
            return use.get();
        } catch (RuntimeException fault) {
            // Timefold's faults in parsing have no common type, and some are of its internal classes.
            throw unusable(configFile, fault);
        }
    }

    private static InputException unusable(Path configFile, Throwable fault) {
        return new InputException(configFile + ": The benchmark configuration cannot be used.\n"
                + ConfigXml.messagesOf(fault) + "\nMaybe compare it with the files in benchmark-configs.");
    }
}
