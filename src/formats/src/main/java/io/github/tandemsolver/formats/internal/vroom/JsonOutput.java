package io.github.tandemsolver.formats.internal.vroom;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.progress.StopFields;
import io.github.tandemsolver.engine.internal.rule.Rules;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.Places;
import io.github.tandemsolver.formats.internal.Scales;
import io.github.tandemsolver.formats.internal.WorkingDay;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.plan.Ids;
import io.github.tandemsolver.formats.internal.plan.RoutePaths;
import io.github.tandemsolver.formats.internal.plan.Shifts;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Writes engine values as JSON fields in the file's units. VROOM's clients expect whole numbers. */
final class JsonOutput {
    final JsonGenerator json;
    final WorkingDay day;
    private final Contents contents;
    private final Scales scales;

    JsonOutput(JsonGenerator json, Contents contents, Problem problem) {
        day = WorkingDay.of(problem);
        this.json = json;
        this.contents = contents;
        scales = contents.scales();
    }

    @FunctionalInterface
    interface Content {
        void writeTo(JsonGenerator json) throws IOException;
    }

    /** Indented, and with a line break at its end. */
    static String text(Content content) {
        StringWriter text = new StringWriter();
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .build();
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        try (JsonGenerator json = factory.createGenerator(text)) {
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            content.writeTo(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    /** A time as it will be written, still in engine units, so that sums and differences agree with their parts. */
    long roundTime(long time) {
        return round(time, scales.time());
    }

    BigDecimal roundCost(long cost) {
        return BigDecimal.valueOf(cost)
                .divide(BigDecimal.valueOf(scales.cost()), contents.notation().costDecimals(), RoundingMode.HALF_UP);
    }

    void time(String key, long time) throws IOException {
        json.writeNumberField(key, decimal(roundTime(time), scales.time()));
    }

    void cost(String key, BigDecimal cost) throws IOException {
        json.writeNumberField(key, cost.stripTrailingZeros());
    }

    /** Writes those that the problem uses. */
    void workingDay(long duty, long overtime, long lateness) throws IOException {
        if (day.hasDuty()) {
            time("duty", duty);
        }
        if (day.hasOvertime()) {
            time("overtime", overtime);
        }
        if (day.hasDueTimes()) {
            time("lateness", lateness);
        }
    }

    void distance(long distance) throws IOException {
        if (contents.notation().hasDistances()) {
            json.writeNumberField("distance", decimal(roundDistance(distance), scales.distance()));
        }
    }

    long roundDistance(long distance) {
        return round(distance, scales.distance());
    }

    /** Its shift goes under a second key, if it has several. An id of text may end as a shift does, so it is written whole. */
    void vehicle(String key, String vehicleId) throws IOException {
        if (contents.hasTextIds()) {
            id(key, vehicleId);
            return;
        }
        id(key, Shifts.writtenId(vehicleId));
        if (Shifts.shift(vehicleId) > 0) {
            json.writeNumberField(key.equals("vehicle") ? "shift" : key + "_shift", Shifts.shift(vehicleId));
        }
    }

    void amount(String key, IntToLongFunction byDimension) throws IOException {
        if (contents.problem().dimensions() > 0) {
            json.writeArrayFieldStart(key);
            for (int dimension = 0; dimension < contents.problem().dimensions(); dimension++) {
                json.writeNumber(decimal(byDimension.applyAsLong(dimension), scales.amount()));
            }
            json.writeEndArray();
        }
    }

    void id(String key, String id) throws IOException {
        json.writeFieldName(key);
        id(id);
    }

    void id(String id) throws IOException {
        json.writeRawValue(Ids.asJson(id));
    }

    /** Type and id. */
    void name(Stop stop) throws IOException {
        json.writeStringField("type", Words.type(StopFields.namedKindOf(stop)));
        id("id", stop.id());
    }

    void description(@Nullable String description) throws IOException {
        if (description != null) {
            json.writeStringField("description", description);
        }
    }

    /** Type, id, description and place. */
    void task(Stop stop) throws IOException {
        name(stop);
        description(stop.description());
        place(stop);
    }

    void place(Stop stop) throws IOException {
        Places places = contents.places();
        place(
                stop.location(),
                places.indexed() ? places.ownPointOf(stop) : places.byLocation().get(stop.location()));
    }

    void place(int location) throws IOException {
        place(location, contents.places().byLocation().get(location));
    }

    private void place(int location, @Nullable Point point) throws IOException {
        if (point != null) {
            json.writeFieldName("location");
            json.writeArray(new double[] {point.x(), point.y()}, 0, 2);
        }
        if (contents.places().indexed()) {
            json.writeNumberField("location_index", location);
        }
    }

    /** Says why a route's line is straight although there are roads. */
    void geometryFault(RoutePaths paths) throws IOException {
        if (paths.fault().isPresent()) {
            json.writeStringField("geometry_error", paths.fault().get());
        }
    }

    /** Lists each cause under VROOM's name for it. */
    void violations(List<Violation> violations) throws IOException {
        json.writeArrayFieldStart("violations");
        Map<String, Long> lateness = new LinkedHashMap<>();
        violations.forEach(violation -> lateness.merge(cause(violation.rule()), violation.excess(), Long::sum));
        for (Map.Entry<String, Long> entry : lateness.entrySet()) {
            json.writeStartObject();
            json.writeStringField("cause", entry.getKey());
            if (entry.getKey().equals(cause(Rule.TIME_WINDOW))) {
                time("duration", entry.getValue());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static String cause(Rule rule) {
        return Rules.of(rule).cause;
    }

    private long round(long value, long scale) {
        return contents.isDispatch() ? (value + scale / 2) / scale * scale : value;
    }

    /** Exact: the scale is a power of ten, or the value is rounded to a multiple of it. */
    private static BigDecimal decimal(long value, long scale) {
        return BigDecimal.valueOf(value).divide(BigDecimal.valueOf(scale));
    }
}
