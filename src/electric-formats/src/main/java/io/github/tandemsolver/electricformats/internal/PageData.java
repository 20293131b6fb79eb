package io.github.tandemsolver.electricformats.internal;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.report.internal.Layout;
import io.github.tandemsolver.report.internal.Page;
import java.math.BigDecimal;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that the page of an electric solve shows.
 *
 * @param layout "plane" or "sketch"
 */
public record PageData(
        String name,
        String layout,
        int vehicles,
        Point depot,
        List<Order> requests,
        PlanDocument plan,
        List<Sample> convergence) {
    public static PageData of(String name, ScaledProblem scaled, ElectricPlan plan, List<Sample> convergence) {
        ElectricProblem problem = scaled.problem();
        Matrix distances = problem.travel().distances();
        List<Point> points = scaled.points().isEmpty() ? sketch(distances) : scaled.points();
        return new PageData(
                name,
                scaled.points().isEmpty() ? "sketch" : "plane",
                problem.vehicles(),
                points.get(problem.depot()),
                problem.requests().stream()
                        .map(request -> new Order(
                                request.id(),
                                points.get(request.pickup()),
                                points.get(request.delivery()),
                                request.deadline() == ElectricProblem.NO_LIMIT
                                        ? null
                                        : scaled.time().decimal(request.deadline())))
                        .toList(),
                PlanDocument.of(scaled, plan),
                convergence);
    }

    public Page page() {
        return new Page(name + " - Tandem", this)
                .withMap()
                .style(Page.class, "plan.css")
                .style(PageData.class, "electric.css")
                .script(Page.class, "times.js", "timeline-view.js", "convergence-view.js")
                .script(PageData.class, "electric-scenes.js", "electric-report.js");
    }

    private static List<Point> sketch(Matrix distances) {
        List<Integer> locations = IntStream.range(0, distances.size()).boxed().toList();
        return List.copyOf(new TreeMap<>(Layout.sketch(locations, distances)).values());
    }

    public record Order(
            String id,
            Point pickup,
            Point delivery,
            @Nullable BigDecimal deadline) {}

    public record Sample(double seconds, PlanDocument.Totals figures) {}
}
