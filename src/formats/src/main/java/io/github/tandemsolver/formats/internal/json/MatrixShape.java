package io.github.tandemsolver.formats.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.tandemsolver.engine.api.Matrix;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * A square array of whole numbers, streamed straight into a {@link Matrix}. Its first row tells its size.
 *
 * @param most the largest entry allowed
 * @param scale multiplies each entry
 */
public record MatrixShape(long most, long scale) implements Shape {
    private static final String SQUARE = "give one row and one column for each location";

    @Override
    public Object read(JsonInput input, JsonPath path) throws IOException {
        input.expect(input.parser.isExpectedStartArrayToken(), path, "an array of rows", SQUARE);
        long[] row = new long[Matrix.MAX_SIZE];
        int size = readRow(input, path, 0, row);
        if (size == 0) {
            throw input.here(path).error("The matrix is empty.", SQUARE);
        }
        Matrix matrix = Matrix.of(size, (from, to) -> {
            if (to == 0 && from > 0) {
                readLaterRow(input, path, from, row, size);
            }
            return row[to] * scale;
        });
        if (input.parser.nextToken() != JsonToken.END_ARRAY) {
            throw input.here(path).error("The matrix has " + size + " columns but more rows.", SQUARE);
        }
        return matrix;
    }

    private void readLaterRow(JsonInput input, JsonPath path, int index, long[] row, int size) {
        try {
            int length = readRow(input, path, index, row);
            if (length != size) {
                throw input.here(path.child(index))
                        .error("The row has " + length + " entries, but the first has " + size + ".", SQUARE);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int readRow(JsonInput input, JsonPath matrix, int index, long[] row) throws IOException {
        JsonParser parser = input.parser;
        if (parser.nextToken() == JsonToken.END_ARRAY) {
            throw input.here(matrix).error("The matrix ends after " + index + " rows.", SQUARE);
        }
        JsonPath path = matrix.child(index);
        input.expect(parser.isExpectedStartArrayToken(), path, "a row in square brackets", SQUARE);
        int length = 0;
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            input.checkLimit(path, length + 1, row.length, "locations");
            long entry =
                    token == JsonToken.VALUE_NUMBER_INT && parser.getTextLength() < 18 ? parser.getLongValue() : -1;
            row[length] = entry >= 0 && entry <= most ? entry : unusualEntry(input, path.child(length));
            length++;
        }
        return length;
    }

    /** Routing engines write null where they found no way. */
    private long unusualEntry(JsonInput input, JsonPath path) throws IOException {
        String remedy = "write " + most + " for a leg that cannot be driven";
        input.expect(!input.parser.hasToken(JsonToken.VALUE_NULL), path, "a number", remedy);
        return input.value(path, NUMBER).whole(most, remedy);
    }
}
