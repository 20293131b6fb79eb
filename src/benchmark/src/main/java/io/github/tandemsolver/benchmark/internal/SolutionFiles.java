package io.github.tandemsolver.benchmark.internal;

import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.formats.api.Format;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.PlanFiles;
import io.github.tandemsolver.formats.internal.io.OutputFile;
import io.github.tandemsolver.formats.internal.plan.PlanFileKind;
import io.github.tandemsolver.model.api.ModelSolution;
import io.github.tandemsolver.model.api.RoutingModel;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reads and writes the solutions of either routing model. Safe on several threads. */
public final class SolutionFiles<S extends ModelSolution<S>> implements ModelFiles<S> {
    private final RoutingModel<S> model;
    // A solution knows nothing of its file's ids and units, so its instance is kept for writing it.
    private final Map<Version, Instance> instances = new ConcurrentHashMap<>();

    public SolutionFiles(RoutingModel<S> model) {
        this.model = model;
    }

    @Override
    public String getInputFileExtension() {
        return "txt";
    }

    @Override
    public String getOutputFileExtension() {
        return "sol";
    }

    @Override
    public S read(File file) {
        Version version = new Version(file.getAbsoluteFile(), file.lastModified(), file.length());
        return model.solutionOf(instances
                .computeIfAbsent(version, key -> Instance.read(file.toPath()))
                .initialPlan());
    }

    @Override
    public void write(S solution, File file) {
        Instance instance = instanceOf(solution);
        if (instance.format() == Format.SPREADSHEET && PlanFileKind.of(file.toPath()) == PlanFileKind.SOL) {
            // Timefold gives all plans one extension, and lines of routes have no room for ids of text. Readers go by
            // the content.
            new OutputFile(file.toPath()).write(PlanFiles.toJson(instance, solution.toPlan()));
        } else {
            PlanFiles.write(instance, solution.toPlan(), file.toPath());
        }
    }

    @Override
    public SolverConfig domainConfig() {
        return model.domainConfig();
    }

    @Override
    public Outcome outcomeOf(S solution) {
        return Outcome.of(instanceOf(solution), solution);
    }

    @Override
    public List<InstanceFile> instances(List<Path> paths, PrintWriter warnings) {
        return InstanceFile.readAll(paths, warnings);
    }

    private Instance instanceOf(S solution) {
        Problem problem = solution.toPlan().problem();
        return instances.values().stream()
                .filter(instance -> instance.problem().vehicles().equals(problem.vehicles()))
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException(
                        "The solution must be of an instance that this object has read.\nMaybe use PlanFiles.write."));
    }

    record Version(File file, long modified, long length) {}
}
