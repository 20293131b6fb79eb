package io.github.tandemsolver.formats.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads numbers as serialisers write them: plain, in quotes, or as {@code Infinity}. */
final class Numbers {
    private static final BigDecimal INFINITY = new BigDecimal("1e308");

    /** Rounding a number with a larger exponent would take ages. */
    private static final int LARGEST_EXPONENT = 400;

    private Numbers() {}

    static BigDecimal read(JsonInput input, JsonPath path) throws IOException {
        boolean isNumeric = input.parser.currentToken().isNumeric();
        String text = input.parser.getText().strip();
        input.expect(
                isNumeric
                        || (input.parser.hasToken(JsonToken.VALUE_STRING) && text.length() <= JsonInput.LONGEST_NUMBER),
                path,
                "a number",
                "write it without brackets");
        if (text.equals("Infinity")) {
            return INFINITY;
        }
        BigDecimal number = parse(text);
        input.expect(
                number != null || text.matches("-?[\\d.]+[eE][-+]?\\d+"),
                path,
                "a number",
                "write it with a decimal point, and without a unit or thousands separators");
        if (number == null || Math.abs((long) number.scale()) > LARGEST_EXPONENT) {
            throw input.here(path).badValue("has too large an exponent", "write it in full");
        }
        return number;
    }

    private static @Nullable BigDecimal parse(String text) {
        try {
            return new BigDecimal(text);
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
