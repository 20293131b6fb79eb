package io.github.tandemsolver.quickstarts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Builds and tests a copy of each quickstart outside the checkout, against the packaged jars. */
class QuickstartsTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("tandem.checkout"));

    @TempDir
    static Path folder;

    @BeforeAll
    static void stageTheJars() throws IOException {
        StagedRepository.create(folder.resolve("repository"), CHECKOUT);
    }

    static Stream<Path> quickstarts() {
        return Stream.of(System.getProperty("tandem.quickstarts").split(" ", -1))
                .map(Path::of);
    }

    @ParameterizedTest
    @MethodSource("quickstarts")
    void passesItsTestsAndIsPackaged(Path project) throws Exception {
        Path copy = copy(project);
        Path log = folder.resolve(project.getFileName() + ".log");
        String output = Maven.run(
                Maven.command(
                        folder.resolve("repository"), "-DargLine=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC", "verify"),
                copy,
                log);
        assertThat(output).containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0, Skipped: 0");
        assertThat(copy.resolve("target/quarkus-app/quarkus-run.jar")).exists();
    }

    /** Every line counts, also comments, imports and blank ones. */
    @ParameterizedTest
    @CsvSource({
        "deliveries/src/main/java/org/acme/deliveries/DeliveryDay.java, 25",
        "own-model/src/main/java/org/acme/dispatch/Dispatch.java, 60"
    })
    void aBindingIsShort(String file, int most) throws IOException {
        Path path = CHECKOUT.resolve("src/quickstarts").resolve(file);
        List<String> solution = Files.readAllLines(path);
        long naming = solution.stream()
                .filter(line -> line.matches(".*(tandemsolver|implements).*"))
                .count();
        int methods = solution.size() - 1 - solution.indexOf("    @Override");
        Path helper = path.resolveSibling("TandemBinding.java");
        assertThat(naming
                        + methods
                        + (Files.exists(helper) ? Files.readAllLines(helper).size() : 0))
                .isLessThanOrEqualTo(most);
    }

    private static Path copy(Path project) throws IOException {
        Path copy = folder.resolve(project.getFileName());
        try (Stream<Path> files = Files.walk(project)) {
            for (Path file : files.filter(file -> !file.startsWith(project.resolve("target")))
                    .toList()) {
                Files.copy(file, copy.resolve(project.relativize(file)));
            }
        }
        return copy;
    }
}
