package io.github.tandemsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFlagTest {
    @TempDir
    Path folder;

    @Test
    void anInterruptedSolveWritesItsPage() throws Exception {
        Path page = folder.resolve("plan.html");
        Process process = Run.process("solve", Run.SAMPLE, "--time", "1h", "--report", page)
                .start();
        try {
            assertThat(process.errorReader().readLine()).contains("vehicles");
            process.toHandle().destroy();
            assertThat(process.waitFor()).isZero();
            String json = Files.readString(page).split("id=\"data\">|</script>", -1)[1];
            JsonNode data = new ObjectMapper().readTree(json);
            JsonNode figures = data.at("/plans/0/figures");
            assertThat(process.inputReader().lines())
                    .anyMatch(line -> line.startsWith(figures.get("vehicles") + " vehicles, distance"));
            assertThat(data.get("convergence")).last().returns(figures, sample -> sample.get("figures"));
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void aPageThatCannotBeWrittenIsRefusedBeforeSolving() {
        Run.tandem("solve", Run.SAMPLE, "--report", folder.resolve("missing/plan.html"))
                .assertRefused("does not exist");
        Run.tandem("solve", Run.SAMPLE, "--report", folder.resolve("plan.pdf")).assertRefused("must end in .html");
    }

    @Test
    void noOutputReplacesAnotherFileOfTheSolve() throws IOException {
        Path instance = Files.copy(Run.SAMPLE, folder.resolve("instance.html"));
        Run.tandem("solve", instance, "--report", instance).assertRefused("would replace the instance");
        assertThat(instance).hasSameBinaryContentAs(Run.SAMPLE);

        Path json = folder.resolve("result.json");
        Path link = Files.createSymbolicLink(folder.resolve("link.html"), json);
        Run.tandem("solve", Run.SAMPLE, "--out", json, "--report", link).assertRefused("would replace the plan");
        Run.tandem("solve", Run.SAMPLE, "--front", json, "--report", link).assertRefused("would replace the front");
        Path alias = Files.createSymbolicLink(folder.resolve("alias"), folder).resolve("result.json");
        Run.tandem("solve", Run.SAMPLE, "--out", json, "--front", alias).assertRefused("front would replace the plan");
    }
}
