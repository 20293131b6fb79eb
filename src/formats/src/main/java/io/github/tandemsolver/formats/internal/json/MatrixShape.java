package io.github.tandemsolver.formats.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.tandemsolver.engine.api.Matrix;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A square array of numbers, streamed straight into a {@link JsonMatrix}. Its first row tells its size. */
public final class MatrixShape implements Shape {
    /** Keeps four decimals. */
    public static final Shape DECIMAL = new MatrixShape(1, true);

    /** The largest unsigned 32-bit number, which VROOM's users write for a leg that cannot be driven. */
    private static final double UNDRIVABLE = 4_294_967_295.0;

    private static final String SQUARE = "give one row and one column for each location";

    private final long scale;
    private final boolean keepsFractions;

    private MatrixShape(long scale, boolean keepsFractions) {
        this.scale = scale;
        this.keepsFractions = keepsFractions;
    }

    /** Multiplies each entry and rounds it, which saves a copy where the unit is known beforehand. */
    public static Shape scaledBy(long scale) {
        return new MatrixShape(scale, false);
    }

    @Override
    public Object read(JsonInput input, JsonPath path) throws IOException {
        input.expect(input.parser.isExpectedStartArrayToken(), path, "an array of rows", SQUARE);
        Reading reading = new Reading(input, path);
        Matrix matrix = Matrix.of(reading.size, reading::entry);
        if (input.parser.nextToken() != JsonToken.END_ARRAY) {
            throw input.here(path).error("The matrix has " + reading.size + " columns but more rows.", SQUARE);
        }
        return new JsonMatrix(matrix, reading.fractions);
    }

    private final class Reading {
        private final JsonInput input;
        private final JsonPath path;
        private final double[] row = new double[Matrix.MAX_SIZE];
        private final int size;
        private short[] fractions = new short[0];

        Reading(JsonInput input, JsonPath path) throws IOException {
            this.input = input;
            this.path = path;
            size = readRow(0);
            if (size == 0) {
                throw input.here(path).error("The matrix is empty.", SQUARE);
            }
            input.source.checkLocations(size);
        }

        long entry(int from, int to) {
            if (to == 0 && from > 0) {
                readLaterRow(from);
            }
            if (row[to] >= UNDRIVABLE && !input.source.dialect().isFirstRelease()) {
                return Matrix.UNDRIVABLE;
            }
            if (!keepsFractions) {
                return Math.round(row[to] * scale);
            }
            long parts = Math.round(row[to] * JsonMatrix.PARTS);
            if (parts % JsonMatrix.PARTS != 0) {
                fractions = fractions.length == 0 ? new short[size * size] : fractions;
                fractions[from * size + to] = (short) (parts % JsonMatrix.PARTS);
            }
            return parts / JsonMatrix.PARTS;
        }

        private void readLaterRow(int index) {
            try {
                int length = readRow(index);
                if (length != size) {
                    throw input.here(path.child(index))
                            .error("The row has " + length + " entries, but the first has " + size + ".", SQUARE);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private int readRow(int index) throws IOException {
            JsonParser parser = input.parser;
            if (parser.nextToken() == JsonToken.END_ARRAY) {
                throw input.here(path).error("The matrix ends after " + index + " rows.", SQUARE);
            }
            JsonPath rowPath = path.child(index);
            input.expect(parser.isExpectedStartArrayToken(), rowPath, "a row in square brackets", SQUARE);
            int length = 0;
            for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
                input.checkLimit(rowPath, length + 1, row.length, "locations");
                double entry = token.isNumeric() ? parser.getDoubleValue() : -1;
                row[length] = entry >= 0 ? entry : unusualEntry(rowPath.child(length));
                length++;
            }
            return length;
        }

        /** Where they found no way, routing engines write null, and numerical libraries NaN. */
        private double unusualEntry(JsonPath entry) throws IOException {
            if (input.parser.hasToken(JsonToken.VALUE_NULL) || input.parser.isNaN()) {
                return UNDRIVABLE;
            }
            return input.value(entry, NUMBER)
                    .notNegative("write null for a leg that cannot be driven")
                    .doubleValue();
        }
    }
}
