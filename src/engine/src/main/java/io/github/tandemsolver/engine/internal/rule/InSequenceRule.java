package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Violation;

final class InSequenceRule extends SequenceRule {
    InSequenceRule() {
        super(Rule.IN_SEQUENCE, "In sequence", "in_sequence");
    }

    @Override
    boolean areJoined(Stop stop, Stop next) {
        return false;
    }

    @Override
    public String describe(Violation violation, Wording words) {
        return "visits " + words.stop(violation) + " after a stop that should follow it";
    }
}
