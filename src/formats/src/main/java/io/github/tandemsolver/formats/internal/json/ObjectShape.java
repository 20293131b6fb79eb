package io.github.tandemsolver.formats.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.internal.io.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object with known keys, which may come in any letter case unless the exact key is there too. A null counts as absent. Immutable. */
public final class ObjectShape implements Shape {
    /** Hands other keys to {@link UnknownKeys}. */
    public static final ObjectShape STRICT = new ObjectShape(Map.of(), true);

    /** Passes over other keys in silence. */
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

    /** With keys that release 0.1.0 passed over, and that stay without meaning in the files that it has stored. */
    public ObjectShape withLater(Shape shape, String... keys) {
        return with(new Later(shape), keys);
    }

    private @Nullable Shape shapeOf(String key, JsonInput input) {
        Shape shape = known.get(key);
        return shape instanceof Later && input.source.dialect().isFirstRelease() ? null : shape;
    }

    private record Later(Shape shape) implements Shape {
        @Override
        public Object read(JsonInput input, JsonPath path) throws IOException {
            return shape.read(input, path);
        }
    }

    @Override
    public Object read(JsonInput input, JsonPath path) throws IOException {
        input.expect(input.parser.isExpectedStartObjectToken(), path, "an object", "write {\"key\": value}");
        Map<String, JsonValue> fields = new HashMap<>(4);
        Set<String> given = new HashSet<>(4);
        List<OtherKey> others = new ArrayList<>(0);
        for (String key = input.nextKey(); key != null; key = input.nextKey()) {
            input.checkLimit(path, given.size() + others.size() + 1, Limits.ENTRIES, "entries");
            JsonPath child = path.child(key);
            Shape shape = shapeOf(key, input);
            if (shape == null) {
                others.add(readOther(input, child, key));
            } else if (given.add(key) && !input.parser.hasToken(JsonToken.VALUE_NULL)) {
                fields.put(key, input.value(child, shape));
            }
        }
        if (!others.isEmpty()) {
            resolve(input, others, given, fields);
        }
        return fields;
    }

    /** Whether {@code ID} is the id or an app's own key shows only when the object has ended, so its fault must wait. */
    private OtherKey readOther(JsonInput input, JsonPath path, String key) throws IOException {
        JsonValue start = input.here(path);
        Shape shape = shapeOf(key.toLowerCase(Locale.ROOT), input);
        if (shape == null || input.parser.hasToken(JsonToken.VALUE_NULL)) {
            input.parser.skipChildren();
            return new OtherKey(key, start, null);
        }
        return new OtherKey(key, start, input.attempt(path, shape));
    }

    private void resolve(JsonInput input, List<OtherKey> others, Set<String> exact, Map<String, JsonValue> fields) {
        List<OtherKey> unknown = new ArrayList<>();
        for (OtherKey other : others) {
            String key = other.written.toLowerCase(Locale.ROOT);
            if (shapeOf(key, input) == null || exact.contains(key)) {
                unknown.add(other);
            } else if (other.outcome instanceof InputException fault) {
                throw fault;
            } else if (other.outcome instanceof JsonValue value && fields.put(key, value) != null) {
                throw value.error("The key (" + key + ") is given twice.", "remove one");
            }
        }
        if (strict && !unknown.isEmpty()) {
            List<String> missing = known.keySet().stream()
                    .filter(key -> !fields.containsKey(key) && !exact.contains(key))
                    .toList();
            unknown.forEach(other -> input.unknownKeys.judge(other.written, other.start, missing));
        }
    }

    /** The outcome is that of {@link JsonInput#attempt}, if the key is a known one in another letter case. */
    private record OtherKey(
            String written, JsonValue start, @Nullable Object outcome) {}
}
