package io.github.tandemsolver.report.api;

import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.internal.io.OutputFile;
import io.github.tandemsolver.report.internal.Backdrop;
import io.github.tandemsolver.report.internal.Convergence;
import io.github.tandemsolver.report.internal.Page;
import io.github.tandemsolver.report.internal.ReportData;
import io.github.tandemsolver.report.internal.Tiles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The page of one solve: a single HTML file that works offline. For one thread at a time. */
public final class PlanReport {
    private final Instance instance;
    private final OutputFile target;
    private final Convergence convergence;
    private @Nullable Tiles tiles;

    private PlanReport(Instance instance, OutputFile target) {
        this.instance = instance;
        this.target = target;
        convergence = new Convergence(instance.units());
    }

    /** Throws an {@link InputException} unless the file is named as a page and can be written, so no solve is wasted. */
    public static PlanReport to(Path file, Instance instance) {
        return new PlanReport(instance, Page.target(file));
    }

    /**
     * Has the page load its map from a tile server. Throws an {@link InputException} if the address is malformed.
     *
     * @param template such as {@code https://tiles.example.com/{z}/{x}/{y}.png}
     */
    public PlanReport withTiles(String template) {
        tiles = Tiles.of(template);
        return this;
    }

    /**
     * Notes the best plan so far, for the convergence curve. Of plans in quick succession only the last is asked for,
     * and that during a later call, so the supplier's answer must not change.
     */
    public void record(Duration elapsed, Supplier<Plan> best) {
        convergence.record(elapsed, best);
    }

    /** Replaces the file whole or not at all. The front may be {@link ParetoFront#EMPTY}. */
    public void write(Plan plan, ParetoFront front) {
        target.write(ReportData.of(instance, plan, front, convergence.samples())
                .page(Backdrop.of(instance, tiles))
                .allowing(tiles)
                .html());
    }
}
