package io.github.tandemsolver.formats.internal.plan;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.internal.io.Words;
import java.util.function.BiFunction;

/** Plans of version 1 are in other people's formats, and name no version. Any later one will name its own. */
public final class PlanVersion {
    private PlanVersion() {}

    /** Takes the version that a file names, and what makes an error from a fault and a remedy. */
    public static void check(String version, BiFunction<String, String, InputException> error) {
        if (!version.equals("1")) {
            throw error.apply(
                    "The format version (" + Words.quote(version) + ") of the plan must be 1.",
                    "a later release of Tandem wrote it; use that one");
        }
    }
}
