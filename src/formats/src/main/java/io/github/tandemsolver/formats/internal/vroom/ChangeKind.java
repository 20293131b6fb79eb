package io.github.tandemsolver.formats.internal.vroom;

import static io.github.tandemsolver.formats.internal.json.LooseShapes.NAME;
import static io.github.tandemsolver.formats.internal.json.ObjectShape.STRICT;
import static io.github.tandemsolver.formats.internal.json.Shape.FLAG;
import static io.github.tandemsolver.formats.internal.json.Shape.NUMBER;
import static io.github.tandemsolver.formats.internal.json.Shape.array;

import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Text;
import io.github.tandemsolver.formats.internal.json.JsonInput;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import io.github.tandemsolver.formats.internal.json.ObjectShape;
import io.github.tandemsolver.formats.internal.json.Shape;

/** The changes of a day, each with the keys of its JSON body. Their names are a stored format. */
public enum ChangeKind {
    ADD_REQUEST(
            STRICT.with(Schema.JOB, "job").with(Schema.SHIPMENT, "shipment").withLater(NAME, "vehicle"),
            "{\"job\": {...}} or {\"shipment\": {...}}"),
    EDIT_REQUEST(
            STRICT.with(Schema.JOB, "job").with(Schema.SHIPMENT, "shipment"),
            "{\"job\": {...}} or {\"shipment\": {...}}"),
    CANCEL_REQUEST(STRICT, ""),
    ASSIGN_REQUEST(STRICT.with(NAME, "vehicle"), "{\"vehicle\": 7}"),
    RELEASE_REQUEST(STRICT, ""),
    ADD_VEHICLE(STRICT.with(Schema.VEHICLE, "vehicle").with(NAME, "like"), "{\"vehicle\": {...}}"),
    WITHDRAW_VEHICLE(STRICT, ""),
    BREAK_DOWN(Schema.located(Schema.reporting(STRICT)), ""),
    PIN_PROGRESS(Schema.reporting(STRICT).withLater(FLAG, "correction"), "{\"steps\": [...]}"),
    FLEET_PROGRESS(
            STRICT.with(
                    array(
                            Schema.reporting(STRICT).with(NAME, "id").with(FLAG, "correction"),
                            Limits.VEHICLES,
                            "vehicles"),
                    "vehicles"),
            "{\"vehicles\": [{\"id\": 7, \"steps\": [...]}]}"),
    SET_CLOCK(STRICT.with(FLAG, "correction"), ""),
    PRICE_MOVES(STRICT.with(NUMBER, "per_move"), "{\"per_move\": 300}");

    @SuppressWarnings("ImmutableEnumChecker") // A shape is immutable.
    private final Shape body;
    /** Empty if the change needs no body. */
    private final String example;

    ChangeKind(ObjectShape keys, String example) {
        body = keys.withLater(NUMBER, "now");
        this.example = example;
    }

    /** Whether release 0.1.0 took this change, and passed over some or all of its body. */
    public boolean toleratesOwnValues() {
        return this == CANCEL_REQUEST || this == WITHDRAW_VEHICLE || this == PIN_PROGRESS;
    }

    /** Only what release 0.1.0 looked at, and whether the keys of later releases are there. */
    JsonValue readEssentials(Source source, Text text) {
        return this == PIN_PROGRESS ? JsonInput.read(source, text, Schema.UNTIMED_REPORT) : empty(source);
    }

    JsonValue read(Source source, Text text) {
        if (example.isEmpty() && text.head().isBlank()) {
            return empty(source);
        } else if (text.jsonStart() < 0) {
            throw source.error("This is no JSON object.", example.isEmpty() ? "leave it out" : "write " + example);
        }
        return JsonInput.read(source, text, body);
    }

    private JsonValue empty(Source source) {
        return JsonInput.read(source, Text.of("{}"), body);
    }
}
