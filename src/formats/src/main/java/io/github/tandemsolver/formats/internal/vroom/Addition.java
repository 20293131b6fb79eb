package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.Places;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Text;
import io.github.tandemsolver.formats.internal.json.JsonInput;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.util.Optional;

/**
 * A job or shipment that is added to an instance of any format.
 *
 * @param places those of the instance, and the request's
 * @param travel the matrices of all vehicles, if the request has a new location
 */
public record Addition(Request request, Places places, Optional<Travel> travel) {
    /** Reads {@code {"job": ...}} or {@code {"shipment": ...}}, in the units of the instance's file. */
    public static Addition read(Source source, Text text, Contents contents) {
        if (text.jsonStart() < 0) {
            throw source.error("This is no JSON object.", "write {\"job\": {...}} or {\"shipment\": {...}}");
        }
        JsonValue root = JsonInput.read(source, text, Schema.ADDITION);
        if (root.has("job") == root.has("shipment")) {
            throw root.error("Exactly one of the keys (job) and (shipment) is needed.", "add one request at a time");
        }
        InstanceTerms terms = new InstanceTerms(contents);
        RequestReader reader = new RequestReader(terms, contents.cargoKinds(), Relations.NONE, contents.scales());
        return source.build(() -> {
            Request request = root.has("job") ? reader.job(root.get("job")) : reader.shipment(root.get("shipment"));
            return new Addition(request, terms.places(), terms.longerTravel());
        });
    }
}
