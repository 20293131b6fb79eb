package io.github.tandemsolver.electricformats.api;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electricformats.internal.PageData;
import io.github.tandemsolver.electricformats.internal.PlanDocument;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.internal.io.OutputFile;
import io.github.tandemsolver.report.internal.Convergence;
import io.github.tandemsolver.report.internal.Page;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The page of one electric solve: a single HTML file that works offline. For one thread at a time. */
public final class ElectricReport {
    private final ElectricInstance instance;
    private final OutputFile target;
    private final Map<Integer, PageData.Sample> byPeriod = new TreeMap<>();

    private ElectricReport(ElectricInstance instance, OutputFile target) {
        this.instance = instance;
        this.target = target;
    }

    /** Throws an {@link InputException} unless the file is named as a page and can be written, so no solve is wasted. */
    public static ElectricReport to(Path file, ElectricInstance instance) {
        return new ElectricReport(instance, Page.target(file));
    }

    /** Notes the best plan so far, for the convergence curve. */
    public void record(Duration elapsed, ElectricPlan best) {
        if (!best.tours().isEmpty()) {
            byPeriod.put(
                    Convergence.period(elapsed),
                    new PageData.Sample(elapsed.toMillis() / 1000.0, PlanDocument.Totals.of(instance.scaled(), best)));
        }
    }

    /** Replaces the file whole or not at all. */
    public void write(ElectricPlan plan) {
        target.write(PageData.of(instance.name(), instance.scaled(), plan, List.copyOf(byPeriod.values()))
                .page()
                .html());
    }
}
