package io.github.tandemsolver.benchmark.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tandemsolver.benchmark.internal.Table;
import io.github.tandemsolver.benchmark.internal.study.Study;
import java.io.IOException;
import java.io.StringReader;
import java.util.Collections;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisTest {
    @Test
    void instancesOfAnySizeWeighTheSameAndServingLessNeverWins() {
        Study study = Study.GROUPING;
        Table summary = new Findings(
                        study, Runs.TIMED, List.of(Runs.trial(study, "small", 100), Runs.trial(study, "large", 10_000)))
                .summary();
        assertThat(summary.rows().stream().map(row -> String.join(" ", row)))
                .containsExactly(
                        "a 1.00 - 12/12 0.00 0.00 20 6 10100.00",
                        "b 2.00 0.002 12/12 1.00 10.00 20 8 11110.00",
                        "c 3.00 0.002 0/12 - - 20 - -");
    }

    @Test
    void frontsShareOneBox() {
        Trial trial = Runs.trial(Study.INTRA_ROUTE, "x", 100);
        // The box runs from (3, 100) to (5, 111), so (4, 110) dominates a half of an eleventh.
        assertThat(trial.blocks.get(0).stream()
                        .mapToDouble(Measured::hypervolume)
                        .toArray())
                .containsExactly(new double[] {0, 1 / 22.0, 1}, within(1e-9));
        assertThat(trial.blocks.get(0)).extracting(Measured::rank).containsExactly(3.0, 2.0, 1.0);
        assertThat(trial.coverage[2][1]).isEqualTo(1);
        assertThat(trial.coverage[1][2]).isZero();
        assertThat(trial.coverage[0][2]).isZero();
    }

    @Test
    void aCurveStartsWhenItsRunsHavePlans() {
        View view =
                View.of("x", new Findings(Study.GROUPING, Runs.TIMED, List.of(Runs.trial(Study.GROUPING, "x", 100))));
        List<Double> gapsOfB = view.measures().get(1).curves().get(1);
        assertThat(gapsOfB.subList(0, 24)).containsOnlyNulls();
        assertThat(gapsOfB.subList(24, 50)).containsOnly(10.0);
    }

    @Test
    void rankTestsGiveTheValuesOfTheirFormulas() {
        double[][] agreeing = Collections.nCopies(4, new double[] {1, 2, 3}).toArray(double[][]::new);
        // Friedman's statistic is n (k - 1) = 8, on two degrees of freedom.
        assertThat(RankTests.friedman(agreeing)).isCloseTo(Math.exp(-4), within(1e-9));
        // Four equal differences give z = (5 - 0.5) / 2.5 and p = 0.0719, which Holm triples.
        assertThat(RankTests.pairwise(agreeing)[0][2]).isCloseTo(3 * 0.07186, within(1e-4));

        double[][] tied = {{2, 2, 2}};
        assertThat(RankTests.friedman(tied)).isEqualTo(1);
        assertThat(RankTests.pairwise(tied)[0][1]).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "=\"a\",b"})
    void aNameStaysTextInTheCsv(String name) throws IOException {
        String csv = RunsCsv.of(Study.GROUPING, List.of(Runs.trial(Study.GROUPING, name, 100)));
        List<CSVRecord> rows = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(csv))
                .getRecords();
        assertThat(rows).hasSize(18);
        assertThat(rows.get(1).toMap())
                .containsEntry("instance", "'" + name)
                .containsEntry("reference", "'" + name + ".sol")
                .containsEntry("gap_percent", "10.0000");
        assertThat(rows.get(0).get("gap_percent")).isEmpty();
        assertThat(rows.get(0).get("z_score")).startsWith("-");
    }
}
