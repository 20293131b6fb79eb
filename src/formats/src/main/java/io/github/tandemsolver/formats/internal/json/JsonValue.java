package io.github.tandemsolver.formats.internal.json;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Words;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A value that has the shape that was asked for. Its accessors check the rest, and say where it is wrong. */
public final class JsonValue {
    private final Source source;
    private final JsonPath path;
    private final int line;
    private final Object content;

    JsonValue(Source source, JsonPath path, int line, Object content) {
        this.source = source;
        this.path = path;
        this.line = line;
        this.content = content;
    }

    @SuppressWarnings("unchecked")
    public Map<String, JsonValue> fields() {
        return (Map<String, JsonValue>) content;
    }

    @SuppressWarnings("unchecked")
    public List<JsonValue> items() {
        return (List<JsonValue>) content;
    }

    public boolean has(String key) {
        return fields().containsKey(key);
    }

    public Optional<JsonValue> find(String key) {
        return Optional.ofNullable(fields().get(key));
    }

    public JsonValue get(String key) {
        return find(key).orElseThrow(() -> error("The key (" + key + ") is missing.", "add it"));
    }

    /** The items of an array under this key; none if it is absent. */
    public List<JsonValue> items(String key) {
        return find(key).map(JsonValue::items).orElse(List.of());
    }

    public String text() {
        return (String) content;
    }

    public boolean isTrue() {
        return (Boolean) content;
    }

    public boolean isText() {
        return content instanceof String;
    }

    public boolean isArray() {
        return content instanceof List;
    }

    public double[] decimals() {
        return (double[]) content;
    }

    public BigDecimal exact() {
        return (BigDecimal) content;
    }

    public JsonMatrix matrix() {
        return (JsonMatrix) content;
    }

    public BigDecimal notNegative(String remedy) {
        if (exact().signum() < 0) {
            throw badValue("must not be negative", remedy);
        }
        return exact();
    }

    /** The value, from zero to {@code most}, multiplied and rounded to the nearest whole number. */
    public long scaled(long scale, long most, String remedy) {
        if (exceeds(most)) {
            throw badValue("must be at most " + most, remedy);
        }
        return notNegative("remove the sign")
                .multiply(BigDecimal.valueOf(scale))
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact();
    }

    public boolean exceeds(long most) {
        return exact().compareTo(BigDecimal.valueOf(most)) > 0;
    }

    public double number(double least, double most, String remedy) {
        double value = ((BigDecimal) content).doubleValue();
        if (value < least || value > most) {
            throw badValue("must be between " + Words.number(least) + " and " + Words.number(most), remedy);
        }
        return value;
    }

    public long whole(long most, String remedy) {
        return whole(BigDecimal.valueOf(most), remedy).longValue();
    }

    public BigInteger whole(BigDecimal most, String remedy) {
        BigDecimal value = notNegative("remove the sign");
        if (value.compareTo(most) > 0) {
            throw badValue("must be at most " + most, remedy);
        }
        BigDecimal plain = value.stripTrailingZeros();
        if (plain.scale() > 0) {
            throw badValue("must be a whole number", "round it");
        }
        return plain.toBigInteger();
    }

    Object content() {
        return content;
    }

    public String place() {
        return source.rowOf(line).orElseGet(() -> "line " + line + (path.parent() == null ? "" : ", " + path));
    }

    public InputException error(String fault, String remedy) {
        return source.error(place(), fault, remedy);
    }

    public InputException badValue(String fault, String remedy) {
        return error("The value (" + Words.quote(content.toString()) + ") " + fault + ".", remedy);
    }

    /** For a value that brings the locations to this number. */
    public void checkLocations(int count) {
        source.checkLocations(count);
    }

    /** Only the first place that draws a warning is reported. */
    public void warn(String warning) {
        warn(warning, warning);
    }

    /** Only the first warning on a topic is reported. */
    public void warn(String topic, String warning) {
        source.warn(topic, place(), warning);
    }
}
