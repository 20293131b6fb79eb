package io.github.tandemsolver.roads.api;

import static io.github.tandemsolver.roads.api.MapFilesTest.ENDS;
import static io.github.tandemsolver.roads.api.MapFilesTest.ONE_ROAD;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tandemsolver.formats.api.InputException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapCacheTest {
    private final List<String> lines = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    private Path map;
    private Path cache;

    @BeforeEach
    void writeTheMap() throws IOException {
        map = Files.writeString(folder.resolve("road.osm"), ONE_ROAD);
        cache = folder.resolve("cache");
    }

    @Test
    void anImportIsKeyedByTheContentAndTheProfile() throws IOException {
        long seconds = secondsBy("car", lines::add);
        assertThat(String.join("\n", lines))
                .containsSubsequence("Importing road.osm", "step 1", "step 2", "step 3", "done");

        map = Files.move(map, folder.resolve("renamed.osm"));
        assertThat(secondsBy("car", lines::add)).isEqualTo(seconds);
        assertThat(imports()).isOne();

        assertThat(secondsBy("foot", lines::add)).isGreaterThan(seconds);
        Files.writeString(map, ONE_ROAD.replace("residential", "primary"));
        assertThat(secondsBy("car", lines::add)).isLessThan(seconds);
        assertThat(imports()).isEqualTo(3);
    }

    @Test
    void aDamagedImportIsMadeAgain() throws IOException {
        long seconds = secondsBy("car", lines::add);
        try (Stream<Path> files = Files.walk(cache);
                RandomAccessFile edges = new RandomAccessFile(
                        files.filter(file -> file.endsWith("edges"))
                                .findAny()
                                .orElseThrow()
                                .toFile(),
                        "rw")) {
            edges.setLength(110);
        }

        assertThat(secondsBy("car", lines::add)).isEqualTo(seconds);
        assertThat(imports()).isEqualTo(2);
    }

    @Test
    void aSecondProcessWaitsForTheFirstAndUsesItsImport() throws Exception {
        Process first = halfwayThroughAnImport();
        try {
            assertThat(secondsBy("car", whenWaiting(() -> closeInputOf(first)))).isPositive();
            assertThat(first.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(first.exitValue()).isZero();
            assertThat(imports()).isZero();
        } finally {
            first.destroyForcibly();
        }
    }

    @Test
    void anImportThatWasKilledIsMadeAgain() throws Exception {
        Process first = halfwayThroughAnImport();
        try {
            assertThat(secondsBy("car", whenWaiting(first::destroyForcibly))).isPositive();
            assertThat(lines.get(0)).startsWith("Waiting");
            assertThat(imports()).isOne();
        } finally {
            first.destroyForcibly();
        }
    }

    @Test
    void twoThreadsMakeOneImport() {
        CompletableFuture<Long> other = CompletableFuture.supplyAsync(() -> secondsBy("car", lines::add));
        assertThat(secondsBy("car", lines::add)).isEqualTo(other.join());
        assertThat(imports()).isOne();
    }

    @Test
    void aCacheThatCannotBeWrittenIsNamed() {
        cache = map.resolve("cache");
        assertThatThrownBy(() -> secondsBy("car", lines::add))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(cache + ": The cache of maps cannot be written", "--map-cache");
    }

    /** Stops in the last step of an import until its input ends. */
    public static final class SlowImport {
        public static void main(String[] arguments) {
            RoadMap.open(Path.of(arguments[0]), Path.of(arguments[1]), line -> {
                        if (line.contains("step 3")) {
                            System.out.println("halfway");
                            try {
                                System.in.readAllBytes();
                            } catch (IOException e) {
                                throw new UncheckedIOException(e);
                            }
                        }
                    })
                    .travel("car", ENDS);
        }

        private SlowImport() {}
    }

    private Process halfwayThroughAnImport() throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SlowImport.class.getName(),
                        map.toString(),
                        cache.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("halfway");
        return process;
    }

    private Consumer<String> whenWaiting(Runnable action) {
        return line -> {
            lines.add(line);
            if (line.startsWith("Waiting")) {
                action.run();
            }
        };
    }

    private static void closeInputOf(Process process) {
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private long secondsBy(String profile, Consumer<String> progress) {
        return RoadMap.open(map, cache, progress)
                .travel(profile, ENDS)
                .durations()
                .get(0, 1);
    }

    private long imports() {
        return lines.stream().filter(line -> line.startsWith("Importing")).count();
    }
}
