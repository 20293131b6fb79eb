package io.github.tandemsolver.benchmark.internal.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.tandemsolver.benchmark.internal.Disk;
import io.github.tandemsolver.benchmark.internal.ElectricFiles;
import io.github.tandemsolver.benchmark.internal.InstanceFile;
import io.github.tandemsolver.benchmark.internal.Invocation;
import io.github.tandemsolver.benchmark.internal.Subject;
import io.github.tandemsolver.benchmark.internal.Tally;
import io.github.tandemsolver.benchmark.internal.study.ClusterExecutor;
import io.github.tandemsolver.benchmark.internal.study.LocalExecutor;
import io.github.tandemsolver.benchmark.internal.study.Manifest;
import io.github.tandemsolver.benchmark.internal.study.Protocol;
import io.github.tandemsolver.benchmark.internal.study.RunExecutor;
import io.github.tandemsolver.benchmark.internal.study.RunResult;
import io.github.tandemsolver.benchmark.internal.study.RunSpec;
import io.github.tandemsolver.benchmark.internal.study.Study;
import io.github.tandemsolver.benchmark.internal.study.StudyFolder;
import io.github.tandemsolver.engine.internal.algorithm.Cluster;
import io.github.tandemsolver.formats.api.InputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What {@code tandem study} does. */
public final class StudyRunner {

    private final Study study;
    private final Map<String, Map<String, String>> variants;
    private final Invocation given;
    private final Protocol protocol;

    private StudyRunner(Study study, Protocol protocol, Invocation given) {
        this.study = study;
        this.given = given;
        variants = study.variants();
        this.protocol = protocol;
    }

    /** Throws an {@link InputException} before any run if the input is wrong. */
    public static void run(String name, StudyOptions options, Invocation given) {
        Study study = Study.named(name);
        String addresses = options.cluster();
        new StudyRunner(study, options.protocolOf(study, given.time()), given)
                .run(options.seedsOf(study), addresses == null ? null : cluster(addresses));
    }

    private static Cluster cluster(String addresses) {
        try {
            return Cluster.at(addresses);
        } catch (IllegalArgumentException fault) {
            throw new InputException(String.valueOf(fault.getMessage()));
        }
    }

    private void run(int seeds, @Nullable Cluster cluster) {
        List<InstanceFile> files = study == Study.ELECTRIC
                ? new ElectricFiles().instances(given.instances(), given.err())
                : InstanceFile.readAll(given.instances(), given.err());
        List<Subject> subjects = files.stream().map(InstanceFile::subject).toList();
        Map<String, InstanceFile> byName =
                files.stream().collect(Collectors.toMap(file -> file.subject().name(), file -> file));
        LocalExecutor local = new LocalExecutor(
                requireNonNullElse(given.jobs(), Invocation.cores()),
                run -> requireNonNull(byName.get(run.instance())));
        RunExecutor executor = cluster == null ? local : new ClusterExecutor(cluster, local);
        Path path = given.folderFor(study.label());
        try (StudyFolder folder = StudyFolder.open(path)) {
            Manifest manifest = folder.admit(new Manifest(RunSpec.FORMAT, study.label(), protocol, subjects));
            Map<RunSpec, RunResult> finished = folder.finishedRuns(given.err());
            folder.store(manifest);
            List<RunSpec> planned = plan(subjects, seeds);
            List<RunSpec> missing =
                    planned.stream().filter(run -> !finished.containsKey(run)).toList();
            Tally tally = new Tally(
                    given.err(),
                    planned.size() - missing.size(),
                    planned.size(),
                    executor.jobs(),
                    Duration.ofMillis(protocol.millis()));
            announce(planned.size(), missing.size(), executor.jobs(), tally);
            executor.execute(missing, run -> {
                folder.store(run);
                RunSpec spec = run.spec();
                finished.put(spec, run);
                tally.finished(
                        spec.instance() + ", " + spec.variant() + ", seed " + spec.seed(),
                        run.outcome(),
                        Duration.ofMillis(run.millis()));
            });
            report(path, manifest.instances(), finished);
        }
    }

    /** All variants meet an instance and a seed together, in an order of chance, so that none has the better hours. */
    private List<RunSpec> plan(List<Subject> subjects, int seeds) {
        List<RunSpec> runs = new ArrayList<>();
        Random order = new Random(0);
        for (int seed = 1; seed <= seeds; seed++) {
            for (Subject subject : subjects) {
                List<RunSpec> block = new ArrayList<>(block(subject, seed));
                Collections.shuffle(block, order);
                runs.addAll(block);
            }
        }
        return runs;
    }

    private List<RunSpec> block(Subject subject, long seed) {
        return variants.entrySet().stream()
                .map(variant -> new RunSpec(
                        RunSpec.FORMAT,
                        variant.getKey(),
                        protocol.applyTo(variant.getValue()),
                        subject.name(),
                        subject.sha256(),
                        seed,
                        protocol.millis()))
                .toList();
    }

    private void announce(int planned, int missing, int jobs, Tally tally) {
        given.err().printf("%s: %d of %d runs are finished.%n", study.label(), planned - missing, planned);
        if (missing > 0 && protocol.countsGenerations()) {
            given.err()
                    .printf(
                            "%d at a time, each for %s. If you interrupt it, the same command goes on.%n",
                            jobs, protocol.describe());
        } else if (missing > 0) {
            given.err()
                    .printf(
                            "%d at a time, the rest take %s after warming up. If you interrupt it, the same command goes on.%n",
                            jobs, tally.timeLeft());
        }
        given.err().flush();
    }

    /** Covers what earlier commands added too, but only seeds that every variant has had on an instance. */
    private void report(Path folder, List<Subject> subjects, Map<RunSpec, RunResult> finished) {
        List<Long> seeds = finished.keySet().stream()
                .map(RunSpec::seed)
                .distinct()
                .sorted()
                .toList();
        List<Trial> trials = new ArrayList<>();
        for (Subject subject : subjects) {
            List<List<RunResult>> blocks = seeds.stream()
                    .map(seed -> block(subject, seed))
                    .filter(finished.keySet()::containsAll)
                    .map(block -> block.stream()
                            .map(run -> requireNonNull(finished.get(run)))
                            .toList())
                    .toList();
            if (!blocks.isEmpty()) {
                trials.add(new Trial(study, subject, blocks));
            }
        }
        Findings findings = new Findings(study, protocol, trials);
        Disk.write(folder.resolve(StudyFolder.CSV), RunsCsv.of(study, trials).getBytes(StandardCharsets.UTF_8));
        Disk.write(folder.resolve(StudyFolder.PAGE), StudyPage.of(findings).getBytes(StandardCharsets.UTF_8));
        findings.print(given.out());
        PaperComparison.of(findings).print(given.out());
        given.out().printf("%nRuns: %s%nPage: %s%n", folder.resolve(StudyFolder.CSV), folder.resolve(StudyFolder.PAGE));
        given.out().flush();
    }
}
