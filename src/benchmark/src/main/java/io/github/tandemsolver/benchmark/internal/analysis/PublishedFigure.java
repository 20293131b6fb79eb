package io.github.tandemsolver.benchmark.internal.analysis;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.benchmark.internal.study.Study;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * A row of {@code data/published.csv}.
 *
 * @param source where the paper has it
 * @param instances a name, in which {@code ?} stands for any one character and {@code *} for any number
 * @param other the variant that the measure compares with, or empty
 * @param value as it was printed
 */
record PublishedFigure(
        String source, String instances, String variant, String other, PaperMeasure measure, String value) {
    static List<PublishedFigure> of(Study study) {
        Reader table = new InputStreamReader(
                requireNonNull(
                        Study.class.getResourceAsStream("/io/github/tandemsolver/benchmark/internal/published.csv")),
                StandardCharsets.UTF_8);
        try (CSVParser rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(table)) {
            return rows.stream()
                    .filter(row -> row.get("study").equals(study.label()))
                    .map(row -> new PublishedFigure(
                            row.get("source"),
                            row.get("instances"),
                            row.get("variant"),
                            row.get("other"),
                            PaperMeasure.labelled(row.get("measure")),
                            row.get("value")))
                    .toList();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    boolean concerns(Trial trial) {
        return trial.subject
                .name()
                .toLowerCase(Locale.ROOT)
                .matches(instances.replace("?", ".").replace("*", ".*"));
    }

    String variants() {
        return other.isEmpty() ? variant : variant + " over " + other;
    }
}
