package io.github.tandemsolver.formats.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import io.github.tandemsolver.formats.internal.Limits;
import io.github.tandemsolver.formats.internal.Words;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** An object with known keys, which may come in any letter case. A null counts as absent. Immutable. */
public final class ObjectShape implements Shape {
    /** Refuses other keys, or warns of them when reading leniently. */
    public static final ObjectShape STRICT = new ObjectShape(Map.of(), true);

    /** Passes over other keys. */
    public static final ObjectShape OPEN = new ObjectShape(Map.of(), false);

    private final Map<String, Shape> known;
    private final boolean strict;

    private ObjectShape(Map<String, Shape> known, boolean strict) {
        this.known = known;
        this.strict = strict;
    }

    public ObjectShape with(Shape shape, String... keys) {
        Map<String, Shape> more = new LinkedHashMap<>(known);
        for (String key : keys) {
            more.put(key, shape);
        }
        return new ObjectShape(more, strict);
    }

    @Override
    public Object read(JsonInput input, JsonPath path) throws IOException {
        input.expect(input.parser.isExpectedStartObjectToken(), path, "an object", "write {\"key\": value}");
        Map<String, JsonValue> fields = new HashMap<>(4);
        int count = 0;
        for (String written = input.nextKey(); written != null; written = input.nextKey()) {
            input.checkLimit(path, ++count, Limits.ENTRIES, "entries");
            String key = written.toLowerCase(Locale.ROOT);
            JsonPath child = path.child(written);
            Shape shape = known.get(key);
            if (shape == null) {
                passOver(input, child, written);
            } else if (fields.containsKey(key)) {
                throw input.here(child).error("The key (" + key + ") is given twice.", "remove one");
            } else if (!input.parser.hasToken(JsonToken.VALUE_NULL)) {
                fields.put(key, input.value(child, shape));
            }
        }
        return fields;
    }

    private void passOver(JsonInput input, JsonPath path, String key) throws IOException {
        if (strict) {
            String fault = "The key (" + Words.quote(key) + ") is unknown";
            String remedy = "you meant (" + nearest(Words.quote(key).toLowerCase(Locale.ROOT)) + ")";
            if (!input.source.isLenient()) {
                throw input.here(path).error(fault + ".", remedy + "; --lenient ignores unknown keys");
            }
            input.here(path).warn(fault + " and is ignored. Maybe " + remedy + ".");
        }
        input.parser.skipChildren();
    }

    private String nearest(String key) {
        return Collections.min(known.keySet(), Comparator.comparingInt(candidate -> editDistance(key, candidate)));
    }

    /** Counts insertions and deletions only, so that a key that contains the other is near it. */
    private static int editDistance(String one, String other) {
        int[][] common = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i < one.length(); i++) {
            for (int j = 0; j < other.length(); j++) {
                common[i + 1][j + 1] = one.charAt(i) == other.charAt(j)
                        ? common[i][j] + 1
                        : Math.max(common[i][j + 1], common[i + 1][j]);
            }
        }
        return one.length() + other.length() - 2 * common[one.length()][other.length()];
    }
}
