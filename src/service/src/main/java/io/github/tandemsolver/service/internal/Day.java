package io.github.tandemsolver.service.internal;

import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.PlanFiles;
import io.github.tandemsolver.formats.api.ReadOptions;
import io.github.tandemsolver.formats.internal.InstanceAccess;
import io.github.tandemsolver.formats.internal.plan.SolFile;
import io.github.tandemsolver.report.internal.Convergence;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * A job's problem as it is now, with its best plan. Immutable.
 *
 * @param changes how many changes have led here
 */
record Day(Instance instance, int changes, Plan plan, ParetoFront front, List<Convergence.Sample> convergence) {
    static Day read(Order order, byte[] input) {
        Instance instance = Instance.read(
                order.name(),
                new ByteArrayInputStream(input),
                ReadOptions.defaults().withLenient(order.lenient()));
        return new Day(instance, 0, instance.initialPlan(), ParetoFront.EMPTY, List.of());
    }

    Day after(Change change) {
        Instance changed = change.applyTo(instance, plan);
        return new Day(changed, changes + 1, changed.initialPlan(), ParetoFront.EMPTY, convergence);
    }

    Day with(ParetoFront newer) {
        return new Day(instance, changes, plan, newer, convergence);
    }

    Day with(Plan better, Duration elapsed) {
        Convergence latest = new Convergence(instance.units());
        latest.record(elapsed, () -> better);
        List<Convergence.Sample> samples = new ArrayList<>(convergence);
        for (Convergence.Sample sample : latest.samples()) {
            samples.removeIf(earlier -> periodOf(earlier) == periodOf(sample));
            samples.add(sample);
        }
        return new Day(instance, changes, better, front, List.copyOf(samples));
    }

    String sol(Plan chosen) {
        return SolFile.write(instance.name(), InstanceAccess.get().contentsOf(instance), chosen);
    }

    String json(Plan chosen) {
        return PlanFiles.toJson(instance, chosen);
    }

    private static int periodOf(Convergence.Sample sample) {
        return Convergence.period(Duration.ofMillis(Math.round(sample.seconds() * 1000)));
    }
}
