package io.github.tandemsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.engine.testing.Ports;
import io.github.tandemsolver.formats.api.Instance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workers are processes of their own, on loopback. */
class ClusterTest {
    private static final Path INSTANCE = Run.ROOT.resolve("data/pairs-25.txt");

    @TempDir
    Path folder;

    private final List<Process> workers = new ArrayList<>();

    @AfterEach
    void killWorkers() {
        workers.forEach(Process::destroyForcibly);
    }

    /** One story, because a worker takes seconds to start. */
    @Test
    void workersImproveEachOtherAndMayComeAndDie() throws Exception {
        String members = Ports.freeAddress() + "," + Ports.freeAddress();
        workers.add(worker(members, "first"));
        try (Search<Solution> search = idleSearch(INSTANCE, members)) {
            awaitBetterPlan(search);
            workers.add(worker(members, "second"));
            await(() -> log("second").contains("Searching"));
        }
        await(() -> log("first").contains("has ended") && log("second").contains("has ended"));

        try (Search<Solution> search = idleSearch(Run.ROOT.resolve("data/pairs-200.txt"), members)) {
            // This process finds nothing, and to a worker its own plan is no better one: it must be the other's.
            await(() -> Stream.of("first", "second")
                    .anyMatch(name -> log(name).matches("(?s).*Searching 400 stops.*Took over a better plan.*")));
            search.advance(0);
            workers.get(0).destroyForcibly().waitFor();
            // The second plan cannot have been on its way from the dead worker.
            awaitBetterPlan(search);
            awaitBetterPlan(search);
            assertThat(search.best().toPlan().violations()).isEmpty();
            assertThat(search.best().toPlan().unserved()).isEmpty();
        }

        CompletableFuture<Run> study = CompletableFuture.supplyAsync(() -> study(members));
        await(() -> log("second").contains("Running"));
        workers.get(1).destroyForcibly().waitFor();
        assertThat(study.get().code()).as(study.get().err()).isZero();
        assertThat(study(members).err()).containsPattern(" (\\d+) of \\1 runs are finished");
    }

    @Test
    void withoutWorkersASolveGoesOn() throws IOException {
        assertThat(Run.tandem("solve", INSTANCE, "--time", "500ms", "--cluster", Ports.freeAddress())
                        .code())
                .isZero();
    }

    @Test
    void aBadAddressIsExplained() {
        for (Run run : List.of(
                Run.tandem("solve", INSTANCE, "--cluster", "127.0.0.1"),
                Run.tandem("study", "crossovers", INSTANCE, "--cluster", "127.0.0.1:0"),
                Run.tandem("island", "--members", "127.0.0.1:70000"))) {
            assertThat(run.code()).isEqualTo(2);
            assertThat(run.err()).contains("must be HOST:PORT");
        }
    }

    /** A search from a whole plan. It is never given effort, so it can get a better plan only from a worker. */
    private static Search idleSearch(Path instance, String members) {
        try (Search<Solution> alone =
                new SearchSettings(Settings.NONE).start(Instance.read(instance).initialPlan(), 0)) {
            alone.advance(1);
            return new SearchSettings(Settings.NONE.with("cluster", members))
                    .start(alone.best().toPlan(), 0);
        }
    }

    private void awaitBetterPlan(Search<Solution> search) throws InterruptedException {
        Solution before = search.best();
        await(() -> {
            search.advance(0);
            return search.best().isBetterThan(before);
        });
    }

    private Run study(String members) {
        return Run.tandem(
                "study",
                "crossovers",
                INSTANCE,
                "--seeds",
                "3",
                "--time",
                "200ms",
                "--jobs",
                "1",
                "--out",
                folder.resolve("study"),
                "--cluster",
                members);
    }

    private Process worker(String members, String name) throws Exception {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Tandem.class.getName(),
                        "island",
                        "--members",
                        members,
                        "--threads",
                        "1")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name).toFile())
                .start();
    }

    private String log(String name) {
        try {
            return Files.readString(folder.resolve(name));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private void await(BooleanSupplier condition) throws InterruptedException {
        for (int i = 0; !condition.getAsBoolean(); i++) {
            assertThat(i)
                    .as(() -> log("first") + (workers.size() > 1 ? "Second: " + log("second") : ""))
                    .isLessThan(3_000);
            Thread.sleep(20);
        }
    }
}
