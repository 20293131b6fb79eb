package io.github.tandemsolver.benchmark.internal;

import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.tandemsolver.electric.api.ElectricModel;
import io.github.tandemsolver.electric.api.ElectricSolution;
import io.github.tandemsolver.electricformats.api.ElectricInstance;
import io.github.tandemsolver.engine.api.Objective;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reads and writes the solutions of the electric model. */
public final class ElectricFiles implements ModelFiles<ElectricSolution> {
    private final Map<SolutionFiles.Version, ElectricInstance> instances = new ConcurrentHashMap<>();

    @Override
    public String getInputFileExtension() {
        return "json";
    }

    @Override
    public ElectricSolution read(File file) {
        var version = new SolutionFiles.Version(file.getAbsoluteFile(), file.lastModified(), file.length());
        return ElectricSolution.of(instances
                .computeIfAbsent(version, key -> ElectricInstance.read(file.toPath()))
                .problem());
    }

    @Override
    public void write(ElectricSolution solution, File file) {
        instanceOf(solution).writePlan(solution.toPlan(), file.toPath());
    }

    @Override
    public SolverConfig domainConfig() {
        return ElectricModel.domainConfig();
    }

    @Override
    public Outcome outcomeOf(ElectricSolution solution) {
        return Outcome.of(instanceOf(solution), solution);
    }

    @Override
    public List<InstanceFile> instances(List<Path> paths, PrintWriter warnings) {
        return InstanceFile.readAll(paths, ElectricInstance::isElectric, file -> subject(file, warnings), warnings);
    }

    private static Subject subject(Path file, PrintWriter warnings) {
        ElectricInstance instance = ElectricInstance.read(file);
        instance.warnings().forEach(warnings::println);
        return new Subject(
                instance.name(),
                Digests.sha256(Disk.read(file)),
                2 * instance.problem().requests().size(),
                Objective.DISTANCE,
                null);
    }

    private ElectricInstance instanceOf(ElectricSolution solution) {
        return instances.values().stream()
                .filter(instance -> instance.problem().equals(solution.getProblem()))
                .findAny()
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "The solution must be of an instance that this object has read.\nMaybe use ElectricInstance.writePlan."));
    }
}
