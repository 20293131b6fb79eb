package io.github.tandemsolver.formats.internal.json;

import io.github.tandemsolver.formats.internal.io.Words;
import org.jspecify.annotations.Nullable;

/** The way to a value, such as {@code jobs[3].id}. It is spelt out only when a message needs it. */
record JsonPath(@Nullable JsonPath parent, @Nullable String key, int index) {
    static final JsonPath ROOT = new JsonPath(null, null, 0);

    JsonPath child(String name) {
        return new JsonPath(this, name, 0);
    }

    JsonPath child(int position) {
        return new JsonPath(this, null, position);
    }

    @Override
    public String toString() {
        if (parent == null) {
            return "";
        }
        if (key == null) {
            return parent + "[" + index + "]";
        }
        return (parent.parent == null ? "" : parent + ".") + Words.quote(key);
    }
}
