package io.github.tandemsolver.service.internal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.github.tandemsolver.formats.internal.Source;
import io.github.tandemsolver.formats.internal.Text;
import io.github.tandemsolver.formats.internal.text.Row;
import io.github.tandemsolver.formats.internal.text.Rows;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Counts a file's locations before it is read, because its matrices grow with their square and the body need not. */
record LocationLimit(int most) {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();
    private static final Set<String> PLACES = Set.of("location", "start", "end");
    private static final Set<String> MATRICES = Set.of("durations", "distances", "costs", "matrix");
    /** The values of a node, over all text formats. */
    private static final int SHORTEST_NODE = 6;

    private static final int LONGEST_NODE = 9;

    void check(Source source, byte[] file) {
        check(source.read(
                new ByteArrayInputStream(file),
                text -> text.jsonStart() < 0 ? nodesIn(new Rows(source, text.reader())) : locationsIn(text)));
    }

    void check(int locations) {
        if (locations > most) {
            throw new Refusal(
                    413,
                    "The problem must have at most %d locations.\nMaybe split it, or raise tandem.service.max-locations."
                            .formatted(most));
        }
    }

    private int nodesIn(Rows rows) {
        int nodes = 0;
        for (Row row = rows.next(); row != null && nodes <= most; row = rows.next()) {
            if (row.size() >= SHORTEST_NODE && row.size() <= LONGEST_NODE && row.isMostlyNumbers()) {
                nodes++;
            }
        }
        return nodes;
    }

    /** The different coordinates, or the widest matrix. */
    private int locationsIn(Text text) {
        Set<List<Double>> points = new HashSet<>();
        int locations = 0;
        try (JsonParser json = parserOf(text)) {
            while (locations <= most && json.nextToken() != null) {
                if (!json.isExpectedStartArrayToken()) {
                    continue;
                }
                String key = requireNonNullElse(json.currentName(), "").toLowerCase(Locale.ROOT);
                if (PLACES.contains(key)) {
                    points.add(List.of(nextNumber(json), nextNumber(json)));
                    locations = Math.max(locations, points.size());
                } else if (MATRICES.contains(key) && json.nextToken() == JsonToken.START_ARRAY) {
                    for (int width = 1; isAtNextNumber(json); width++) {
                        locations = Math.max(locations, width);
                    }
                }
            }
        } catch (JsonProcessingException malformed) {
            // The reader gets no further either, and explains it better.
            return locations;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return locations;
    }

    private static JsonParser parserOf(Text text) throws IOException {
        for (long title = text.jsonStart(); title > 0; ) {
            title -= text.reader().skip(title);
        }
        return JSON.createParser(text.reader());
    }

    private static double nextNumber(JsonParser json) throws IOException {
        return isAtNextNumber(json) ? json.getDoubleValue() : Double.NaN;
    }

    private static boolean isAtNextNumber(JsonParser json) throws IOException {
        JsonToken token = json.nextToken();
        return token != null && token.isNumeric();
    }
}
