package io.github.tandemsolver.engine.internal.rule;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;
import java.util.Set;
import java.util.stream.Collectors;

final class SkillsRule extends RoutingRule {
    SkillsRule() {
        super(Rule.SKILLS, Stage.QUALIFICATION, "Skills", "skills");
        isInline = true;
        isKnownWithReloads = true;
        reason = new Reason("no vehicle has its skills", "its skills");
    }

    @Override
    public boolean appliesTo(Request request) {
        return !request.skills().isEmpty();
    }

    @Override
    long excessAt(TimedRoute route, int stop) {
        Set<String> needed = route.itinerary.stops[stop].request().skills();
        return needed.isEmpty() || route.itinerary.vehicle().skills().containsAll(needed) ? 0 : 1;
    }

    @Override
    public boolean rulesOut(BestCase alone) {
        return !alone.vehicle.skills().containsAll(alone.request.skills());
    }

    @Override
    public String describe(Violation violation, Wording words) {
        return requireNonNull(violation.stop()).request().skills().stream()
                .filter(skill -> !violation.vehicle().skills().contains(skill))
                .sorted()
                .collect(Collectors.joining(", ", "lacks skills that " + words.stop(violation) + " needs: ", ""));
    }
}
