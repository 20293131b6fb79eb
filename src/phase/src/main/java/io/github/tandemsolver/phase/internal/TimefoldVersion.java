package io.github.tandemsolver.phase.internal;

import ai.timefold.solver.core.api.score.Score;

/** Refuses the wrong major version of Timefold, before a missing class ends the app with a riddle. */
public final class TimefoldVersion {
    /** Ends the name of each artifact that depends on Timefold. */
    public static final String SUFFIX = TimefoldLine.MAJOR == 1 ? "" : "-tf2";

    private TimefoldVersion() {}

    /** Takes the name that the caller's artifact has on Timefold 1. */
    public static void check(String artifact) {

        int found = Score.class.getResource("director/ScoreDirector.class") == null ? 2 : 1;
        if (found != TimefoldLine.MAJOR) {
            throw new IllegalStateException(
                    "The artifact (%s) is for Timefold %d, but the app has Timefold %d.\nMaybe depend on io.github.tandemsolver:%s instead."
                            .formatted(
                                    artifact + SUFFIX,
                                    TimefoldLine.MAJOR,
                                    found,
                                    found == 1 ? artifact : artifact.replace("chained", "list") + "-tf2"));
        }
    }
}
