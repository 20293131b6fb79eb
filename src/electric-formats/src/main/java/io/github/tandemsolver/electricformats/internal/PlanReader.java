package io.github.tandemsolver.electricformats.internal;

import static io.github.tandemsolver.formats.internal.json.ObjectShape.OPEN;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.api.ElectricRequest;
import io.github.tandemsolver.electric.api.ElectricStop;
import io.github.tandemsolver.electric.api.ElectricTour;
import io.github.tandemsolver.formats.api.InvalidPlanException;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Text;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.json.JsonInput;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import io.github.tandemsolver.formats.internal.json.LooseShapes;
import io.github.tandemsolver.formats.internal.json.Shape;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads each tour's vehicle, start and stops from a plan file. All else in it follows from those. */
public final class PlanReader {
    private static final int MOST_STOPS = 2 * ElectricProblem.MAX_REQUESTS;
    private static final Shape STOP =
            OPEN.with(Shape.TEXT, "type").with(LooseShapes.NAME, "request").counting(1, Limits.STOPS, "stops");
    private static final Shape TOUR =
            OPEN.with(Shape.NUMBER, "vehicle", "start").with(Shape.array(STOP), "stops");
    private static final Shape PLAN = OPEN.with(Shape.TEXT, "format")
            .with(Shape.NUMBER, "version")
            .with(Shape.array(TOUR, MOST_STOPS, "tours"), "tours");

    private final Source source;
    private final ScaledProblem scaled;
    private final Map<String, ElectricRequest> requests = new HashMap<>();
    private final Set<ElectricStop> seen = new HashSet<>();

    public PlanReader(Source source, ScaledProblem scaled) {
        this.source = source;
        this.scaled = scaled;
        scaled.problem().requests().forEach(request -> requests.put(request.id(), request));
    }

    public ElectricPlan read(Text text) {
        if (text.jsonStart() < 0) {
            throw source.error("The plan of an electric instance must be JSON.", "this is not the plan");
        }
        JsonValue root = JsonInput.read(source, text, PLAN);
        if (!root.find("format").map(JsonValue::text).orElse("").strip().equalsIgnoreCase(PlanDocument.FORMAT)) {
            throw source.error(
                    "The file does not have the format (" + PlanDocument.FORMAT + ").", "this is not the plan");
        }
        if (root.get("version").exact().compareTo(BigDecimal.valueOf(PlanDocument.VERSION)) != 0) {
            throw root.get("version")
                    .badValue("must be " + PlanDocument.VERSION, "use the release of Tandem that wrote it");
        }
        return ElectricPlan.of(
                scaled.problem(),
                root.get("tours").items().stream().map(this::tour).toList());
    }

    private ElectricTour tour(JsonValue tour) {
        long vehicle = tour.get("vehicle").whole(Integer.MAX_VALUE, "count the vehicles from 1");
        if (vehicle < 1 || vehicle > scaled.problem().vehicles()) {
            throw invalid(
                    tour,
                    "The vehicle (" + vehicle + ") must be between 1 and "
                            + scaled.problem().vehicles() + ".");
        }
        return new ElectricTour(
                (int) vehicle - 1,
                start(tour.get("start")),
                tour.get("stops").items().stream().map(this::stop).toList());
    }

    private long start(JsonValue start) {
        double rough = start.number(0, 1e18 / scaled.time().factor(), "count the time from the start of the day");
        // Rounding a number with a huge negative exponent would take very long.
        return rough == 0
                ? 0
                : start.exact()
                        .movePointRight(scaled.time().digits())
                        .setScale(0, RoundingMode.HALF_UP)
                        .longValue();
    }

    private ElectricStop stop(JsonValue listed) {
        String type = listed.get("type").text().strip().toLowerCase(Locale.ROOT);
        if (!type.equals("pickup") && !type.equals("delivery")) {
            throw listed.get("type").badValue("must be pickup or delivery", "correct a typing error");
        }
        String id = listed.get("request").text();
        ElectricRequest request = requests.get(id);
        if (request == null) {
            throw invalid(listed, "The instance has no request (" + Words.quote(id) + ").");
        }
        ElectricStop stop = new ElectricStop(request, type.equals("pickup"));
        if (!seen.add(stop)) {
            throw invalid(listed, "The " + stop + " is visited twice.");
        }
        return stop;
    }

    private InvalidPlanException invalid(JsonValue where, String reason) {
        return new InvalidPlanException(source.at(where.place()) + reason);
    }
}
