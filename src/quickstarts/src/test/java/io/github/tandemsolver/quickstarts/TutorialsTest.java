package io.github.tandemsolver.quickstarts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Follows each tutorial in an empty folder, with only the archive and the packaged jars. */
class TutorialsTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("tandem.checkout"));
    private static final String ARCHIVE = "tandem-" + System.getProperty("tandem.version") + ".zip";

    @ParameterizedTest
    @ValueSource(strings = {"spreadsheet", "compare-algorithms", "timefold-app"})
    void worksAsWritten(String name, @TempDir Path tools, @TempDir Path folder) throws Exception {
        StagedRepository.create(tools.resolve("repository"), CHECKOUT);
        Files.createSymbolicLink(
                folder.resolve(ARCHIVE), CHECKOUT.resolve("target").resolve(ARCHIVE));
        String maven = Maven.command(tools.resolve("repository")).stream()
                .map(word -> "'" + word + "'")
                .collect(Collectors.joining(" ", "mvn() { ", " \"$@\"; }\n"));
        String tutorial = Files.readString(CHECKOUT.resolve("docs/tutorials/" + name + ".md"));
        Path script = Files.writeString(tools.resolve("tutorial.sh"), maven + TutorialScript.of(tutorial));

        assertThat(tutorial).contains("```sh", "```text");
        Maven.run(List.of("bash", script.toString()), folder, tools.resolve("log"));
    }
}
