package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Violation;

final class InDirectSequenceRule extends SequenceRule {
    InDirectSequenceRule() {
        super(Rule.IN_DIRECT_SEQUENCE, "In direct sequence", "in_direct_sequence");
    }

    @Override
    boolean areJoined(Stop stop, Stop next) {
        return hasRanks(stop, next, rise -> rise == 1);
    }

    @Override
    public String describe(Violation violation, Wording words) {
        return "visits " + words.stop(violation) + " out of its direct sequence";
    }
}
