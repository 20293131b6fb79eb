package io.github.tandemsolver.benchmark.internal;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.formats.api.Format;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.InvalidPlanException;
import io.github.tandemsolver.formats.api.PlanFiles;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Finds the best known plan of an instance: the one beside it, or else the figures in {@code data/best-known.csv}. */
final class BestKnown {
    private final Map<String, Reference> byFingerprint = new HashMap<>();
    private final Map<String, String> fingerprintsByName = new HashMap<>();
    private final PrintWriter warnings;

    BestKnown(PrintWriter warnings) {
        this(
                new InputStreamReader(
                        requireNonNull(BestKnown.class.getResourceAsStream("best-known.csv")), StandardCharsets.UTF_8),
                warnings);
    }

    BestKnown(Reader table, PrintWriter warnings) {
        this.warnings = warnings;
        try (CSVParser rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(table)) {
            for (CSVRecord row : rows) {
                fingerprintsByName.put(row.get("name"), row.get("fingerprint"));
                byFingerprint.put(
                        row.get("fingerprint"),
                        new Reference(
                                "table, " + row.get("name"),
                                0,
                                Integer.parseInt(row.get("vehicles")),
                                Double.parseDouble(row.get("cost"))));
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    @Nullable
    Reference of(Instance instance, Path file, byte[] content) {
        Reference beside = planBeside(instance, file.resolveSibling(instance.name() + ".sol"));
        if (beside != null) {
            return beside;
        }
        Reference listed = byFingerprint.get(Digests.fingerprint(content));
        if (listed == null && fingerprintsByName.containsKey(instance.name().toLowerCase(Locale.ROOT))) {
            warnings.println(file + ": Its numbers differ from those of the public instance of that name,"
                    + " so the table of best known values is not used.");
        }
        return listed;
    }

    private @Nullable Reference planBeside(Instance instance, Path file) {
        if (!Files.exists(file)) {
            return null;
        }
        String fault;
        try {
            Plan plan = PlanFiles.read(instance, file);
            if (plan.violations().isEmpty()
                    && (plan.unserved().isEmpty()
                            || instance.format() == Format.VROOM
                            || instance.format() == Format.SPREADSHEET)) {
                return new Reference(
                        instance.name() + ".sol",
                        plan.unserved().size(),
                        plan.routes().size(),
                        Outcome.costOf(instance, plan));
            }
            fault = "It breaks a rule or leaves requests out.";
        } catch (InputException | InvalidPlanException unusable) {
            fault = String.valueOf(unusable.getMessage()).lines().findFirst().orElse("");
        }
        warnings.println(file + ": Not used as the best known plan. " + fault);
        return null;
    }
}
