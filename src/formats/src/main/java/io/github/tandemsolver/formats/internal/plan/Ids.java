package io.github.tandemsolver.formats.internal.plan;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.io.Words;
import java.util.regex.Pattern;

/** Files other than spreadsheets have numbers for ids, but what is added to their problem in Java may have any name. */
public final class Ids {
    private static final Pattern NUMBER = Pattern.compile("0|[1-9]\\d{0,19}");

    private Ids() {}

    public static void checkWritable(Contents contents, Plan plan) {
        if (!contents.hasTextIds()) {
            checkNumbers(plan.problem());
        }
    }

    public static void checkNumbers(Problem problem) {
        problem.stops().forEach(stop -> check(stop.id(), "stop"));
        for (Vehicle vehicle : problem.vehicles()) {
            check(Shifts.writtenId(vehicle.id()), "vehicle");
            vehicle.reloads().forEach(reload -> check(reload.id(), "reload"));
            vehicle.breaks().forEach(rest -> check(rest.id(), "break"));
        }
    }

    /** A number if it is one. The id of a vehicle's shift is text, which keeps 7.10 apart from 7.1. */
    public static String asJson(String id) {
        return NUMBER.matcher(id).matches()
                ? id
                : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(id)) + '"';
    }

    private static void check(String id, String owner) {
        if (!NUMBER.matcher(id).matches()) {
            throw new IllegalArgumentException("The id (" + Words.quote(id) + ") of a " + owner
                    + " must be a whole number to be written to a file.\nMaybe keep the name in its description.");
        }
    }
}
