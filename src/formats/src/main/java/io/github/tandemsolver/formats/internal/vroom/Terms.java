package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.formats.internal.json.JsonValue;

/** What places, times and amounts mean: in a file, or in a change to an instance. */
interface Terms {
    int locate(JsonValue task);

    /** A vehicle's start, end or reload, or where it is now: {@code key} or {@code key_index}. */
    int locate(JsonValue owner, String key);

    void keepCoordinates(Stop stop, JsonValue task);

    long time(JsonValue value);

    /** As {@link #time}, but a huge value means no limit. */
    long timeLimit(JsonValue value);

    /** No dimensions if the key is absent or its array is empty. */
    long[] amount(JsonValue owner, String key);

    /** As {@link #amount}, but a huge value means no limit. */
    long[] amountLimit(JsonValue owner, String key);

    long[] capacity(JsonValue vehicle);

    static boolean hasPlace(JsonValue owner, String key) {
        return owner.has(key) || owner.has(key + "_index");
    }

    /** A vehicle's own places must be among so many rows of the matrices. Zero stands for those of the largest. */
    record OfFile(Locations locations, Amounts amounts, int rows) implements Terms {
        OfFile forVehicleOf(Profile profile) {
            return new OfFile(locations, amounts, profile.size().orElse(0));
        }

        @Override
        public int locate(JsonValue task) {
            return locations.locateTask(task);
        }

        @Override
        public int locate(JsonValue owner, String key) {
            return locations.locateWithin(owner, key, rows);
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

        @Override
        public long[] amountLimit(JsonValue owner, String key) {
            return amounts.limit(owner, key);
        }

        @Override
        public long[] capacity(JsonValue vehicle) {
            return amounts.capacity(vehicle);
        }
    }
}
