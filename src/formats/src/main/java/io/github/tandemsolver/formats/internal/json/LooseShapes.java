package io.github.tandemsolver.formats.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Shapes for values that may be written in more than one way. */
public final class LooseShapes {
    /** A string, or a number as it is written. */
    public static final Shape NAME = (input, path) ->
            input.parser.currentToken().isNumeric() ? input.parser.getText() : Shape.TEXT.read(input, path);

    /** A number, or a name where the source has text for ids. */
    public static final Shape ID = (input, path) -> (input.source.hasTextIds() ? NAME : Shape.NUMBER).read(input, path);

    /** An array of two numbers, or one number. */
    public static final Shape POINT_OR_INDEX = (input, path) -> (input.parser.isExpectedStartArrayToken()
                    ? Shape.array(Shape.NUMBER, 2, "coordinates")
                    : Shape.NUMBER)
            .read(input, path);

    /** True or false, or one or zero. */
    public static final Shape FLAG_OR_BIT =
            (input, path) -> input.parser.getText().strip().matches("[01]")
                    ? input.parser.getText().contains("1")
                    : Shape.FLAG.read(input, path);

    /** A flag that is set by true or one, and by no other value. */
    public static final Shape LENIENT_FLAG = (input, path) -> {
        boolean isSet = input.parser.getText().strip().matches("(?i)true|1");
        input.parser.skipChildren();
        return isSet;
    };

    private LooseShapes() {}

    public static Shape objectOrEmptyArray(Shape object) {
        return (input, path) -> {
            if (!input.parser.isExpectedStartArrayToken()) {
                return object.read(input, path);
            }
            input.expect(input.parser.nextToken() == JsonToken.END_ARRAY, path, "an object", "write {\"key\": value}");
            return Map.of();
        };
    }

    /** An array of numbers from zero to {@code most}, for {@link JsonValue#decimals}. It makes no object for an entry. */
    public static Shape decimals(int limit, double most) {
        return (input, path) -> {
            input.expect(input.parser.isExpectedStartArrayToken(), path, "an array", "put it in square brackets");
            DoubleStream.Builder row = DoubleStream.builder();
            for (int count = 0; input.parser.nextToken() != JsonToken.END_ARRAY; count++) {
                input.checkLimit(path, count + 1, limit, "locations");
                double entry = input.parser.currentToken().isNumeric() ? input.parser.getDoubleValue() : -1;
                row.add(
                        entry >= 0 && entry <= most
                                ? entry
                                : input.value(path.child(count), Shape.NUMBER)
                                        .number(0, most, "use a coarser unit, or remove the sign"));
            }
            return row.build().toArray();
        };
    }
}
