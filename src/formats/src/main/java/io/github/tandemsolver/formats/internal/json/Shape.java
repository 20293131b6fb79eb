package io.github.tandemsolver.formats.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What may stand at a place in a document. Reading by shape refuses a wrong or oversized value as it streams by. */
@FunctionalInterface
public interface Shape {
    /** It may stand in quotes. */
    Shape NUMBER = Numbers::read;

    Shape TEXT = (input, path) -> {
        input.expect(input.parser.hasToken(JsonToken.VALUE_STRING), path, "a string", "put it in quotes");
        String text = input.parser.getText();
        if (text.indexOf(Text.UNDECODABLE) >= 0) {
            throw input.here(path).badValue("has characters in an unknown encoding", "save the file as UTF-8");
        }
        return text;
    };

    Shape FLAG = (input, path) -> {
        String text = input.parser.getText().strip();
        input.expect(text.matches("(?i)true|false"), path, "true or false", "write one of the two");
        return Boolean.valueOf(text);
    };

    /** Any value; only its presence is kept. */
    Shape SKIPPED = (input, path) -> {
        input.parser.skipChildren();
        return "";
    };

    /** Reads from the current token to the value's last, and returns the content of a {@link JsonValue}. */
    Object read(JsonInput input, JsonPath path) throws IOException;

    static Shape array(Shape item) {
        return array(item, Limits.ENTRIES, "entries");
    }

    static Shape array(Shape item, int limit, String what) {
        return (input, path) -> {
            input.expect(input.parser.isExpectedStartArrayToken(), path, "an array", "put it in square brackets");
            List<JsonValue> items = new ArrayList<>(2);
            while (input.parser.nextToken() != JsonToken.END_ARRAY) {
                input.checkLimit(path, items.size() + 1, limit, what);
                items.add(input.value(path.child(items.size()), item));
            }
            return items;
        };
    }

    /** An object whose keys are the user's own names. A null counts as absent. */
    static Shape table(Shape entry) {
        return (input, path) -> {
            input.expect(input.parser.isExpectedStartObjectToken(), path, "an object", "write {\"name\": value}");
            Map<String, JsonValue> entries = new LinkedHashMap<>();
            int count = 0;
            for (String key = input.nextKey(); key != null; key = input.nextKey()) {
                input.checkLimit(path, ++count, Limits.ENTRIES, "entries");
                if (!input.parser.hasToken(JsonToken.VALUE_NULL)) {
                    entries.put(key, input.value(path.child(key), entry));
                }
            }
            return entries;
        };
    }

    /** This shape, with each value adding to a count that spans the document. */
    default Shape counting(int weight, int limit, String what) {
        return (input, path) -> {
            input.checkLimit(path, input.count(what, weight), limit, what);
            return read(input, path);
        };
    }

    /** This shape, or the fallback's content for a value that doesn't have it. */
    default Shape orElse(Object fallback) {
        return (input, path) -> {
            Object attempt = input.attempt(path, this);
            return attempt instanceof JsonValue value ? value.content() : fallback;
        };
    }

    /** This shape, with a check that runs as soon as the value is read. */
    default Shape checked(Consumer<JsonValue> check) {
        return (input, path) -> {
            JsonValue value = input.value(path, this);
            check.accept(value);
            return value.content();
        };
    }
}
