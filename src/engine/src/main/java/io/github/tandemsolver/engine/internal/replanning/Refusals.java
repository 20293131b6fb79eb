package io.github.tandemsolver.engine.internal.replanning;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Violation;

/** Says why a change cannot apply. */
public final class Refusals {
    private Refusals() {}

    /** The change would break a rule. A caller who knows the file's units can word it better. */
    public static final class BrokenRule extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        public final transient Violation violation;

        BrokenRule(Request request, Violation violation) {
            super("The %s cannot go to %s, where it would break the rule %s.\nMaybe choose another vehicle."
                    .formatted(request, violation.vehicle(), violation.rule()));
            this.violation = violation;
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    static IllegalArgumentException of(String format, Object... values) {
        return new IllegalArgumentException(format.formatted(values));
    }
}
