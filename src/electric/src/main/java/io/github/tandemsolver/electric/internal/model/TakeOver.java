package io.github.tandemsolver.electric.internal.model;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricSolution;
import io.github.tandemsolver.electric.api.ElectricStop;
import io.github.tandemsolver.electric.api.ElectricTour;
import io.github.tandemsolver.electric.api.PlannedTour;
import io.github.tandemsolver.phase.internal.Edit;
import io.github.tandemsolver.phase.internal.ListEdits;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a plan into a working solution. */
public final class TakeOver {
    private static final ElectricTour UNUSED = new ElectricTour(0, 0, List.of());

    private TakeOver() {}

    public static Edit<ElectricSolution> of(ElectricPlan plan) {
        return new Edit<>("take over the search's plan", List.of(), scoreDirector -> write(plan, scoreDirector));
    }

    private static void write(ElectricPlan plan, ScoreDirector<ElectricSolution> scoreDirector) {
        ElectricSolution solution = scoreDirector.getWorkingSolution();
        Iterator<ElectricTour> tours =
                Journey.withStopsOf(solution.getStops(), plan.tours()).iterator();
        Map<PlannedTour, List<ElectricStop>> stops = new LinkedHashMap<>();
        for (PlannedTour planned : solution.getTours()) {
            ElectricTour wanted = tours.hasNext() ? tours.next() : UNUSED;
            if (planned.getVehicle() != wanted.vehicle()) {
                scoreDirector.beforeVariableChanged(planned, "vehicle");
                planned.setVehicle(wanted.vehicle());
                scoreDirector.afterVariableChanged(planned, "vehicle");
            }
            if (planned.getStart() != wanted.start()) {
                scoreDirector.beforeVariableChanged(planned, "start");
                planned.setStart(wanted.start());
                scoreDirector.afterVariableChanged(planned, "start");
            }
            stops.put(planned, wanted.stops());
        }
        ListEdits.assign(scoreDirector, "stops", PlannedTour::getStops, stops);
    }
}
