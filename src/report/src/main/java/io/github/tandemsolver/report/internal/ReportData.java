package io.github.tandemsolver.report.internal;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.Units;
import io.github.tandemsolver.formats.internal.Contents;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the page of a solve shows, but for the street map.
 *
 * @param plans the solve's result, and then the others of the front
 * @param paths null without roads
 */
public record ReportData(
        ProblemData problem,
        List<PlanData> plans,
        @Nullable PathData paths,
        Front front,
        List<Convergence.Sample> convergence) {
    public static ReportData of(Instance instance, Plan best, ParetoFront front, List<Convergence.Sample> convergence) {
        Units units = instance.units();
        List<Criterion> criteria = front.criteria();
        List<Plan> plans = new ArrayList<>(List.of(best));
        List<Member> members = new ArrayList<>();
        for (ParetoFront.Member member : front.members()) {
            List<Double> values = IntStream.range(0, criteria.size())
                    .mapToObj(i -> units.of(criteria.get(i), member.values().get(i)))
                    .toList();
            Plan plan = member.plan();
            boolean isBest = tours(plan).equals(tours(best)) && plan.cost() == best.cost();
            members.add(new Member(values, isBest ? 0 : plans.size()));
            if (!isBest) {
                plans.add(plan);
            }
        }
        return new ReportData(
                ProblemData.of(instance, best.problem()),
                plans.stream().map(plan -> PlanData.of(instance, plan)).toList(),
                PathData.of(Contents.of(instance), plans),
                new Front(criteria.stream().map(Criterion::label).toList(), members),
                convergence);
    }

    public Page page(Backdrop backdrop) {
        return withViews(new Page(problem.name() + " - Tandem", new WithBackdrop(this, backdrop)))
                .script(ReportData.class, "report.js");
    }

    /** Adds the views of this data. The page's own script arranges them. */
    public static Page withViews(Page page) {
        return page.withMap()
                .style(ReportData.class, "plan.css", "board.css", "driver-sheets.css")
                .script(ReportData.class, "times.js", "figures.js", "timeline-view.js", "tabs.js")
                .script(ReportData.class, "plan-words.js", "stop-states.js", "plan-map.js", "plan-lanes.js")
                .script(
                        ReportData.class,
                        "plan-summary.js",
                        "route-rows.js",
                        "stop-table.js",
                        "driver-sheets.js",
                        "plan-view.js")
                .script(ReportData.class, "convergence-view.js", "front-view.js", "solver-view.js");
    }

    /** Without the vehicles, since alike ones may have changed places. */
    private static Set<List<Stop>> tours(Plan plan) {
        return plan.routes().stream().map(Route::stops).collect(toSet());
    }

    public record WithBackdrop(@JsonUnwrapped ReportData report, Backdrop backdrop) {}

    public record Front(List<String> criteria, List<Member> members) {}

    public record Member(List<Double> values, int plan) {}
}
