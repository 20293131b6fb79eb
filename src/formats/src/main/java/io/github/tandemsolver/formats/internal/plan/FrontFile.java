package io.github.tandemsolver.formats.internal.plan;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;

/** Writes a Pareto front as JSON. */
public final class FrontFile {
    private FrontFile() {}

    public static String write(ParetoFront front, BiFunction<Criterion, Long, Double> inFileUnits) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeArrayFieldStart("objectives");
            for (Criterion criterion : front.criteria()) {
                json.writeString(criterion.label());
            }
            json.writeEndArray();
            json.writeArrayFieldStart("plans");
            for (ParetoFront.Member member : front.members()) {
                json.writeStartObject();
                json.writeArrayFieldStart("values");
                for (int i = 0; i < front.criteria().size(); i++) {
                    double value = inFileUnits.apply(
                            front.criteria().get(i), member.values().get(i));
                    json.writeNumber(
                            BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
                }
                json.writeEndArray();
                writeRoutes(json, member.plan());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void writeRoutes(JsonGenerator json, Plan plan) throws IOException {
        StopIndex index = new StopIndex(plan.problem());
        json.writeArrayFieldStart("routes");
        for (Route route : plan.routes()) {
            writeIds(json, index.labels(route, SolFile.RELOAD));
        }
        json.writeEndArray();
        json.writeFieldName("vehicles");
        writeIds(json, plan.routes().stream().map(route -> route.vehicle().id()).toList());
    }

    private static void writeIds(JsonGenerator json, List<String> ids) throws IOException {
        json.writeStartArray();
        for (String id : ids) {
            json.writeRawValue(Ids.asJson(id));
        }
        json.writeEndArray();
    }
}
