package io.github.tandemsolver.report.internal;

import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.Scales;
import io.github.tandemsolver.formats.internal.SheetTerms;
import io.github.tandemsolver.formats.internal.WorkingDay;
import java.util.List;
import java.util.stream.LongStream;

/**
 * What a page's figures count.
 *
 * @param distance "metres", "time" if travel times stand in for distances, or "file" for a benchmark's own unit
 * @param secondsPerTime zero if the file's format doesn't say
 * @param amounts the unit of each dimension; none unless spreadsheets name them
 * @param currency empty unless a spreadsheet names it
 * @param isPriced false if a plan costs only its seconds of driving
 */
public record UnitData(
        String distance, double secondsPerTime, List<String> amounts, String currency, boolean isPriced) {
    static UnitData of(Contents contents, Problem problem) {
        SheetTerms sheets = contents.notation().sheets();
        WorkingDay day = WorkingDay.of(problem);
        return new UnitData(
                !contents.notation().hasDistances() ? "time" : contents.isDispatch() ? "metres" : "file",
                contents.notation().secondsPerTime(),
                sheets == null ? List.of() : sheets.amounts(),
                sheets == null ? "" : sheets.currency(),
                !contents.isDispatch()
                        || day.hasPrizes()
                        || day.hasDueTimes()
                        || problem.vehicles().stream().anyMatch(vehicle -> hasPrices(vehicle, contents.scales())));
    }

    private static boolean hasPrices(Vehicle vehicle, Scales scales) {
        return vehicle.costPerTravelTime() * scales.time() != scales.cost()
                || vehicle.travel().costs() != null
                || LongStream.of(
                                vehicle.fixedCost(),
                                vehicle.costPerDistance(),
                                vehicle.costPerWorkTime(),
                                vehicle.costPerDutyTime(),
                                vehicle.costPerOvertime(),
                                vehicle.costPerLongestDuty())
                        .anyMatch(price -> price > 0);
    }
}
