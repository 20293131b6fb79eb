package io.github.tandemsolver.cli;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.api.ElectricStop;
import io.github.tandemsolver.electric.api.ElectricTour;
import io.github.tandemsolver.electricformats.api.ElectricInstance;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** An electric plan in the words and units of its instance. */
final class ElectricSummary {
    private ElectricSummary() {}

    /** Such as "3 vehicles, 7 tours, 2 transfers, distance 1828.94". */
    static String figures(ElectricInstance instance, ElectricPlan plan) {
        return String.format(
                Locale.ROOT,
                "%s, %s, %s, distance %.2f%s",
                count(plan.usedVehicles(), "vehicle"),
                count(plan.tours().size(), "tour"),
                count(plan.transferred().size(), "transfer"),
                instance.distance(plan.distance()),
                plan.unserved().isEmpty() ? "" : ", " + plan.unserved().size() + " unserved");
    }

    static void printTours(ElectricInstance instance, ElectricPlan plan, PrintWriter out) {
        for (ElectricTour tour : plan.tours()) {
            out.println(String.format(
                    Locale.ROOT,
                    "vehicle %d at %.3f: %s",
                    tour.vehicle() + 1,
                    instance.time(tour.start()),
                    tour.stops().stream().map(ElectricStop::toString).collect(Collectors.joining(", "))));
        }
    }

    /** Prints the figures and each unserved request, and returns the exit code. */
    static int print(ElectricInstance instance, ElectricPlan plan, PrintWriter out) {
        out.println(figures(instance, plan));
        int requests = plan.problem().requests().size();
        Summary.printLines(
                Map.of("Served", (requests - plan.unserved().size()) + " of " + count(requests, "request")), out);
        long driving =
                plan.tours().stream().mapToLong(tour -> drivingTime(plan, tour)).sum();
        Summary.printLines(
                Map.of(
                        "Time",
                        String.format(Locale.ROOT, "%.2f driving (in the file's units)", instance.time(driving))),
                out);
        plan.whyUnserved().forEach((request, reason) -> out.println("The " + request + " " + reason + "."));
        return plan.unserved().isEmpty() ? ExitCode.OK : ExitCode.UNSERVED;
    }

    private static long drivingTime(ElectricPlan plan, ElectricTour tour) {
        ElectricProblem problem = plan.problem();
        long time = 0;
        int from = problem.depot();
        for (ElectricStop stop : tour.stops()) {
            time += problem.travel().durations().get(from, stop.location());
            from = stop.location();
        }
        return time + problem.travel().durations().get(from, problem.depot());
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
