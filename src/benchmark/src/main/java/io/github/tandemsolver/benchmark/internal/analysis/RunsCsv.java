package io.github.tandemsolver.benchmark.internal.analysis;

import io.github.tandemsolver.benchmark.internal.Outcome;
import io.github.tandemsolver.benchmark.internal.Table;
import io.github.tandemsolver.benchmark.internal.study.RunSpec;
import io.github.tandemsolver.benchmark.internal.study.Study;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A row for each run. */
public final class RunsCsv {
    private static final String HEADER =
            "study,instance,variant,seed,limit_ms,spent_ms,feasible,unserved,vehicles,distance,"
                    + "cost,reference,reference_vehicles,reference_cost,extra_vehicles,gap_percent,front_size,hypervolume,z_score,rank,generations";

    private RunsCsv() {}

    public static String of(Study study, List<Trial> trials) {
        StringWriter text = new StringWriter();
        try (CSVPrinter csv = CSVFormat.DEFAULT
                .builder()
                .setHeader(HEADER.split(",", -1))
                .get()
                .print(text)) {
            for (Trial trial : trials) {
                for (List<Measured> block : trial.blocks) {
                    for (Measured run : block) {
                        csv.printRecord(row(study, run));
                    }
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static List<Object> row(Study study, Measured run) {
        RunSpec spec = run.run().spec();
        Outcome outcome = run.outcome();
        return List.of(
                study.label(),
                text(spec.instance()),
                text(spec.variant()),
                spec.seed(),
                spec.millis() == 0 ? "" : spec.millis(),
                run.run().millis(),
                outcome.feasible(),
                outcome.unserved(),
                outcome.vehicles(),
                number(outcome.distance(), 4),
                number(outcome.cost(), 4),
                text(run.reference().source()),
                run.reference().vehicles(),
                number(run.reference().cost(), 4),
                number(run.extraVehicles(), 0),
                number(run.gap(), 4),
                run.frontSize(),
                number(run.hypervolume(), 6),
                number(run.zScore(), 4),
                number(run.rank(), 1),
                number(run.generations(), 0));
    }

    /** A spreadsheet would run such a name as a formula, even in quotes, and even after a semicolon. */
    static String text(String name) {
        return name.replaceAll("(^|[;\\t\\r\\n])(?=\\s*[=+@-])", "$1'");
    }

    private static String number(double value, int decimals) {
        return Double.isNaN(value) ? "" : Table.number(value, decimals);
    }
}
