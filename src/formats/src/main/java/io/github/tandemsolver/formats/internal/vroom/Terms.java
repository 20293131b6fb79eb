package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.formats.internal.json.JsonValue;

/** What the places, times and amounts of a task mean: in a file, or in a request that is added to an instance. */
interface Terms {
    int locate(JsonValue task);

    void keepCoordinates(Stop stop, JsonValue task);

    long time(JsonValue value);

    /** As {@link #time}, but a huge value means no limit. */
    long timeLimit(JsonValue value);

    /** No dimensions if the key is absent or its array is empty. */
    long[] amount(JsonValue owner, String key);

    record OfFile(Locations locations, Amounts amounts) implements Terms {
        @Override
        public int locate(JsonValue task) {
            return locations.locateTask(task);
        }

        @Override
        public void keepCoordinates(Stop stop, JsonValue task) {
            locations.keepCoordinates(stop, task);
        }

        @Override
        public long time(JsonValue value) {
            return Values.time(value);
        }

        @Override
        public long timeLimit(JsonValue value) {
            return Values.timeLimit(value);
        }

        @Override
        public long[] amount(JsonValue owner, String key) {
            return amounts.read(owner, key);
        }
    }
}
