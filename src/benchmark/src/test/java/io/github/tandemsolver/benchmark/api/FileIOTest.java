package io.github.tandemsolver.benchmark.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.benchmark.api.PlannerBenchmarkFactory;
import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.persistence.common.api.domain.solution.SolutionFileIO;
import io.github.tandemsolver.benchmark.internal.Disk;
import io.github.tandemsolver.chained.api.ChainedModel;
import io.github.tandemsolver.chained.api.RoutePlan;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.formats.api.Format;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.PlanFiles;
import io.github.tandemsolver.list.api.ListModel;
import io.github.tandemsolver.model.api.ModelSolution;
import io.github.tandemsolver.model.api.RoutingModel;
import io.github.tandemsolver.phase.api.Evolution;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FileIOTest {
    private static final Path DATA = Path.of("../../data");
    private static final Map<Format, String> SAMPLES = Map.of(
            Format.LI_LIM,
            """
            2 10 1
            0 0 0 0 0 100 0 0 0
            1 3 4 5 0 100 0 0 2
            2 6 8 -5 0 100 0 1 0
            """,
            Format.SARTORI_BURIOL,
            """
            NAME: x
            SIZE: 3
            CAPACITY: 10
            NODES
            0 41 2 0 0 100 0 0 0
            1 41.1 2 5 0 100 0 0 2
            2 41.2 2 -5 0 100 0 1 0
            EDGES
            0 5 10
            5 0 5
            10 5 0
            EOF
            """,
            Format.WANG_CHEN,
            """
            x
            CUSTOMER VEHICLE
            NUMBER NUMBER CAPACITY
            2 2 10
            CUSTOMER
            0 0 0 0 0 0 100 0
            1 3 4 1 2 0 100 0
            2 6 8 2 1 0 100 0
            """,
            Format.JD,
            """
            NAME : x
            DIMENSION : 2
            VEHICLES : 2
            DISPATCHINGCOST : 300
            UNITCOST : 0.5
            CAPACITY : 2.5
            NODE_SECTION
            0,0,0,0,100,0
            1,1,1,0,100,0
            DISTANCETIME_SECTION
            0,1,10,1
            1,0,10,1
            DEPOT_SECTION
            0
            """,
            Format.SOLOMON,
            """
            2 10
            0 0 0 0 0 100 0
            1 3 4 6 0  50 5
            """,
            Format.VRPLIB,
            """
            DIMENSION: 2
            NODE_COORD_SECTION
            1 0 0
            2 3 4
            EOF
            """,
            Format.CORDEAU_MULTI_DEPOT,
            """
            2 1 1 2
            0 10
            0 10
            1 7 7 5 6 1 2 1 2
            2 0 0 0 0 0 0
            3 9 9 0 0 0 0
            """,
            Format.CORDEAU_DIAL_A_RIDE,
            """
            2 2 100 10 30
            0 0 0 0  0 0 100
            1 3 4 5  6 0  50
            2 6 8 5 -6 0  80
            """);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Format.class)
    void bothModelsReadSolveAndWriteEveryFormat(Format format) throws IOException {
        Path file = format == Format.VROOM
                ? DATA.resolve("dispatch.json")
                : format == Format.SPREADSHEET
                        ? DATA.resolve("sheets/orders.xlsx")
                        : Files.writeString(folder.resolve("x.txt"), SAMPLES.get(format));
        assertThat(Instance.read(file).format()).isEqualTo(format);
        roundTrip(ChainedModel.descriptor(), new RoutePlanFileIO(), file);
        roundTrip(ListModel.descriptor(), new ListRoutePlanFileIO(), file);
    }

    @Test
    void aSolutionFromElsewhereIsRefused() {
        RoutePlan foreign =
                new RoutePlanFileIO().read(DATA.resolve("pairs-25.txt").toFile());
        assertThatThrownBy(() -> new RoutePlanFileIO()
                        .write(foreign, folder.resolve("x.sol").toFile()))
                .hasMessageContaining("that this object has read");
    }

    @Test
    void theStockBenchmarkerWritesPlans() {
        Path file = DATA.resolve("pairs-25.txt");
        PlannerBenchmarkConfig config =
                PlannerBenchmarkConfig.createFromXmlFile(new File("../../benchmark-configs/local-search.xml"));
        config.setBenchmarkDirectory(folder.toFile());
        config.setWarmUpSecondsSpentLimit(0L);
        config.setSolverBenchmarkConfigList(
                config.getSolverBenchmarkConfigList().subList(0, 1));
        SolverBenchmarkConfig common = config.getInheritedSolverBenchmarkConfig();
        common.getProblemBenchmarksConfig().setInputSolutionFileList(List.of(file.toFile()));
        config.getSolverBenchmarkConfigList()
                .get(0)
                .getSolverConfig()
                .getPhaseConfigList()
                .get(0)
                .setTerminationConfig(new TerminationConfig().withStepCountLimit(2));
        PlannerBenchmarkFactory.create(config).buildPlannerBenchmark().benchmark();

        Path report = Disk.list(folder).get(0);
        assertThat(report.resolve("index.html")).exists();
        Plan plan = PlanFiles.read(Instance.read(file), report.resolve("pairs-25/evolution/sub0/pairs-25.sol"));
        assertThat(plan.unserved()).isEmpty();
        assertThat(plan.violations()).isEmpty();
    }

    private <S extends ModelSolution<S>> void roundTrip(RoutingModel<S> model, SolutionFileIO<S> files, Path file) {
        S unsolved = files.read(file.toFile());
        files.read(DATA.resolve("pairs-25.txt").toFile());
        S solved = SolverFactory.<S>create(model.domainConfig().withPhases(Evolution.constructionPhase()))
                .buildSolver()
                .solve(unsolved);
        Path written = folder.resolve("plan." + files.getOutputFileExtension());
        files.write(solved, written.toFile());
        Plan read = PlanFiles.read(Instance.read(file), written);
        assertThat(read.routes()).isNotEmpty();
        assertThat(read.cost()).isEqualTo(solved.toPlan().cost());
        assertThat(read.distance()).isEqualTo(solved.toPlan().distance());
    }
}
