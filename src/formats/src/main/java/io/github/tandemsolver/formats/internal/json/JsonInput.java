package io.github.tandemsolver.formats.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Text;
import io.github.tandemsolver.formats.internal.io.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A stream of JSON tokens, held to the limits. */
public final class JsonInput {
    static final int LONGEST_NUMBER = 100;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(Limits.CHARACTERS)
                    .maxNumberLength(LONGEST_NUMBER)
                    .build())
            .build();

    final Source source;
    final JsonParser parser;
    final UnknownKeys unknownKeys;
    private final long titleLines;
    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<String, String> keys = new HashMap<>();

    private boolean isPastLimit;

    private JsonInput(Source source, Text text) throws IOException {
        this.source = source;
        unknownKeys = new UnknownKeys(source);
        int start = text.jsonStart();
        titleLines = text.head().substring(0, start + 1).lines().count() - 1;
        for (long left = start; left > 0; ) {
            left -= text.reader().skip(left);
        }
        parser = FACTORY.createParser(text.reader());
    }

    public static JsonValue read(Source source, Text text, Shape shape) {
        try {
            return new JsonInput(source, text).readDocument(shape);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads the value that starts at the current token. */
    JsonValue value(JsonPath path, Shape shape) throws IOException {
        int line = line(parser.currentTokenLocation());
        return new JsonValue(source, path, line, shape.read(this, path));
    }

    /** The value that starts at the current token or, after passing over it, the {@link InputException} that it drew. */
    Object attempt(JsonPath path, Shape shape) throws IOException {
        int depth = parser.getParsingContext().getNestingDepth()
                - (parser.currentToken().isStructStart() ? 1 : 0);
        try {
            return value(path, shape);
        } catch (InputException fault) {
            if (isPastLimit) {
                throw fault;
            }
            while (parser.getParsingContext().getNestingDepth() > depth) {
                parser.nextToken();
            }
            return fault;
        }
    }

    /** The current token, to complain about. */
    JsonValue here(JsonPath path) throws IOException {
        return value(path, (input, at) -> parser.getText());
    }

    void expect(boolean found, JsonPath path, String what, String remedy) throws IOException {
        if (!found) {
            throw here(path).badValue("must be " + what, remedy);
        }
    }

    void checkLimit(JsonPath path, int count, int limit, String what) throws IOException {
        if (count > limit) {
            isPastLimit = true;
            throw here(path)
                    .error(
                            "There are more than the limit of " + limit + " " + what + ".",
                            "split or simplify the problem");
        }
    }

    /** Moves to the next value of an object and returns its key; null at the object's end. */
    @Nullable
    String nextKey() throws IOException {
        String key = parser.nextFieldName();
        if (key == null) {
            return null;
        }
        parser.nextToken();
        return keys.computeIfAbsent(key, Function.identity());
    }

    /** Adds to a count that spans the document. */
    int count(String what, int more) {
        return counts.merge(what, more, Integer::sum);
    }

    private JsonValue readDocument(Shape shape) throws IOException {
        try {
            parser.nextToken();
            JsonValue root = value(JsonPath.ROOT, shape);
            if (parser.nextToken() != null) {
                throw here(JsonPath.ROOT)
                        .error("More follows the end of the JSON object.", "keep one object in a file");
            }
            unknownKeys.warn();
            return root;
        } catch (JsonProcessingException e) {
            throw malformed(e);
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof JsonProcessingException cause) {
                throw malformed(cause);
            }
            throw e;
        }
    }

    private InputException malformed(JsonProcessingException fault) {
        JsonLocation location = fault.getLocation() == null ? parser.currentLocation() : fault.getLocation();
        String place = "line " + line(location) + ", column " + location.getColumnNr();
        if (fault instanceof StreamConstraintsException) {
            return source.error(
                    place,
                    "The JSON exceeds a limit: %s levels of nesting, %s characters in a string or %s in a number."
                            .formatted(Limits.NESTING, Limits.CHARACTERS, LONGEST_NUMBER),
                    "remove what is not part of the problem");
        }
        String cause = fault.getOriginalMessage();
        if (fault instanceof JsonEOFException || cause.contains("end-of-input")) {
            return source.error(place, "The file ends in the middle of the JSON.", "it was cut short; copy it again");
        }
        // Jackson goes on to advise programmers on its own settings.
        String plain = cause.split(": enable| \\(for |: maybe a", 2)[0];
        return source.error(
                place,
                "The JSON is malformed: " + Words.quote(plain, 200) + ".",
                "check the commas, quotes and brackets there; JSON has no comments or trailing commas");
    }

    private int line(JsonLocation location) {
        return (int) (titleLines + location.getLineNr());
    }
}
