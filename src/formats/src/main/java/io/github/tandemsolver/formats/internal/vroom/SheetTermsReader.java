package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.formats.internal.SheetTerms;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import io.github.tandemsolver.formats.internal.json.ObjectShape;
import io.github.tandemsolver.formats.internal.json.Shape;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the first key of the JSON that spreadsheets were turned into. */
final class SheetTermsReader {
    private static final Shape CARRIED = ObjectShape.STRICT
            .with(Shape.array(Shape.TEXT), "headers")
            .with(Shape.table(Shape.array(Shape.TEXT)), "rows");

    static final Shape SHAPE = ObjectShape.STRICT
            .with(
                    Shape.NUMBER.checked(version ->
                            version.whole(SheetTerms.VERSION, "a later release of Tandem wrote it; use that one")),
                    "version")
            .with(Shape.TEXT, "separator", "currency")
            .with(Shape.array(Shape.TEXT), "amounts")
            .with(CARRIED, "orders", "vehicles");

    private SheetTermsReader() {}

    static SheetTerms read(JsonValue terms, String document) {
        return new SheetTerms(
                document,
                terms.get("separator").text().equals(";") ? ';' : ',',
                texts(terms.get("amounts")),
                terms.get("currency").text(),
                carried(terms.get("orders")),
                carried(terms.get("vehicles")));
    }

    private static SheetTerms.Carried carried(JsonValue table) {
        List<String> headers = texts(table.get("headers"));
        Map<String, List<String>> rows = new HashMap<>();
        table.get("rows").fields().forEach((id, row) -> {
            if (row.items().size() != headers.size()) {
                throw row.error("The row has not one value for each header.", "send the spreadsheets again");
            }
            rows.put(id, texts(row));
        });
        return new SheetTerms.Carried(headers, rows);
    }

    private static List<String> texts(JsonValue array) {
        return array.items().stream().map(JsonValue::text).toList();
    }
}
