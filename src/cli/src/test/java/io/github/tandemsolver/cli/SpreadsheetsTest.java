package io.github.tandemsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"chained", "list"})
    void theTemplateIsSolvedWholeAndItsPlanIsChecked(String model) throws IOException {
        Path orders = folder.resolve("day.csv");
        Path vehicles = folder.resolve("day-vehicles.csv");
        Path plan = folder.resolve("plan.json");
        assertThat(Run.tandem("generate", "--kind", "orders", "--requests", 20, "--out", orders)
                        .out())
                .contains("day-vehicles.csv");

        Run solved = Run.tandem(
                "solve",
                orders,
                "--vehicles",
                vehicles,
                "--model",
                model,
                "--config",
                Run.stepLimit(folder, 3),
                "--out",
                plan);

        assertThat(solved.code()).as(solved.err()).isZero();
        assertThat(Run.tandem("check", orders, plan, "--vehicles", vehicles).out())
                .isEqualTo("valid: " + solved.summary());
    }

    @Test
    void aWorkbookGivesAWorkbook() throws IOException {
        Path orders = folder.resolve("day.xlsx");
        Path plan = folder.resolve("plan.xlsx");
        Run.tandem("generate", "--kind", "orders", "--requests", 10, "--out", orders);

        assertThat(Run.tandem("solve", orders, "--speed", 25, "--config", Run.stepLimit(folder, 3), "--out", plan)
                        .out())
                .contains("10 of 10");
        assertThat(Files.readAllBytes(plan)).startsWith('P', 'K');
    }

    @Test
    void noInputIsReplacedAndNoSolveIsWasted() throws IOException {
        Path orders = Files.copy(Run.ROOT.resolve("data/sheets/orders.csv"), folder.resolve("orders.csv"));
        Path vehicles = Files.copy(Run.ROOT.resolve("data/sheets/vehicles.csv"), folder.resolve("vehicles.csv"));

        Run.tandem("solve", orders, "--vehicles", vehicles, "--out", vehicles)
                .assertRefused("would replace the vehicles");
        Run.tandem("solve", orders, "--vehicles", vehicles, "--out", folder.resolve("plan.sol"))
                .assertRefused("whole numbers");
        Run.tandem("solve", orders, "--vehicles", folder.resolve("lost.csv"))
                .assertRefused("lost.csv: The file does not exist");
        Run.tandem("solve", orders).assertRefused("--vehicles");
        Run.tandem("solve", Run.ROOT.resolve("data/dispatch.json"), "--vehicles", vehicles)
                .assertRefused("dispatch.json");
        Run.tandem("generate", "--kind", "orders", "--out", folder.resolve("a.txt"))
                .assertRefused(".xlsx or .csv");
    }
}
