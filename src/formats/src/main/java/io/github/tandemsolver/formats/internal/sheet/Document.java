package io.github.tandemsolver.formats.internal.sheet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.github.tandemsolver.formats.internal.SheetTerms;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The JSON that sheets are turned into. Each order and vehicle has a line of its own, so that a message can name its row. */
public final class Document {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private final Map<String, List<Entry>> lists = new LinkedHashMap<>();
    private final Map<Integer, String> rowsByLine = new HashMap<>();
    private String text = "";

    private record Entry(Object value, String place) {}

    Document() {}

    public String text() {
        return text;
    }

    /** The sheet and row that each line comes from. */
    public Map<Integer, String> rowsByLine() {
        return rowsByLine;
    }

    /** Adds maps, lists, text and numbers to one of the top-level arrays. */
    void add(String key, Object value, SheetRow origin) {
        lists.computeIfAbsent(key, first -> new ArrayList<>()).add(new Entry(value, origin.place()));
    }

    /** The terms come first, since they tell the reader that ids are text. */
    Document finish(Map<String, Object> terms) {
        List<String> lines = new ArrayList<>(List.of("{\"" + SheetTerms.KEY + "\": " + json(terms)));
        lists.forEach((key, entries) -> {
            for (int i = 0; i < entries.size(); i++) {
                lines.add((i == 0 ? ", \"" + key + "\": [" : ", ")
                        + json(entries.get(i).value)
                        + (i == entries.size() - 1 ? "]" : ""));
                rowsByLine.put(lines.size(), entries.get(i).place);
            }
        });
        text = String.join("\n", lines) + "}\n";
        return this;
    }

    private static String json(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            write(value, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> object) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : object.entrySet()) {
                json.writeFieldName(field.getKey().toString());
                write(field.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> array) {
            json.writeStartArray();
            for (Object item : array) {
                write(item, json);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }
}
