package io.github.tandemsolver.service.internal.store;

import io.github.tandemsolver.formats.internal.roads.LegTable;
import io.github.tandemsolver.formats.internal.roads.RoadTravel;
import io.github.tandemsolver.formats.internal.roads.RoadTravels;
import io.github.tandemsolver.service.internal.state.JobState;
import io.github.tandemsolver.service.internal.state.RoadSource;
import io.github.tandemsolver.service.internal.store.Database.Sql;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The legs that the roads gave a job, so that it opens with the same times whatever becomes of the map. Each location is
 * stored with its legs to and from the earlier ones, so a new location only adds a row. The layout is a stored format.
 */
final class StoredLegs implements RoadSource.KnownLegs {
    private static final int BLOCK_BYTES = 1 << 20;
    private static final int DIGIT_BITS = 7;
    private static final int MORE_DIGITS = 1 << DIGIT_BITS;

    private final Database database;
    private final String id;
    private final Map<String, Integer> locations = new LinkedHashMap<>();

    StoredLegs(Database database, String id) {
        this.database = database;
        this.id = id;
        database.read(
                        Sql.of("SELECT profile, max(end_location) FROM job_legs WHERE id = ? GROUP BY profile", id),
                        row -> Map.entry(row.getString(1), row.getInt(2)))
                .forEach(profile -> locations.put(profile.getKey(), profile.getValue()));
    }

    /** For the locations from {@code known} on. */
    static List<Sql> inserts(String id, JobState state, int known) {
        List<Sql> inserts = new ArrayList<>();
        RoadTravels roads = state.contents().places().roads();
        if (roads != null) {
            roads.byProfile().forEach((profile, travel) -> {
                for (int first = known, end = known; first < travel.size(); first = end) {
                    ByteArrayOutputStream block = new ByteArrayOutputStream();
                    for (; end < travel.size() && block.size() < BLOCK_BYTES; end++) {
                        block.writeBytes(bytesOf(travel, end));
                    }
                    inserts.add(Sql.of(
                            "INSERT INTO job_legs (id, profile, first_location, end_location, body) VALUES (?, ?, ?, ?, ?)",
                            id,
                            profile,
                            first,
                            end,
                            block.toByteArray()));
                }
            });
        }
        return inserts;
    }

    @Override
    public Map<String, Integer> locationsByProfile() {
        return locations;
    }

    /** A job is opened in the steps in which it grew, so the table begins and ends where blocks do. */
    @Override
    public LegTable legs(String profile, int size, int known) {
        LegTable table = new LegTable(size, known);
        database.read(
                Sql.of("""
                        SELECT first_location, end_location, body FROM job_legs
                        WHERE id = ? AND profile = ? AND first_location >= ? AND end_location <= ?
                        """, id, profile, known, size),
                row -> read(row.getInt(1), row.getInt(2), ByteBuffer.wrap(row.getBytes(3)), table));
        return table;
    }

    private static byte[] bytesOf(RoadTravel travel, int location) {
        // Two legs of two numbers, each of at most five bytes.
        ByteBuffer bytes = ByteBuffer.allocate(1 + 20 * location);
        put(travel.isOffRoad(location) ? 1 : 0, bytes);
        for (int earlier = 0; earlier < location; earlier++) {
            putLeg(travel, location, earlier, bytes);
            putLeg(travel, earlier, location, bytes);
        }
        byte[] written = new byte[bytes.position()];
        bytes.get(0, written);
        return written;
    }

    private static void putLeg(RoadTravel travel, int from, int to, ByteBuffer bytes) {
        int seconds = travel.seconds(from, to);
        put(seconds + 1, bytes);
        if (seconds != LegTable.NO_ROUTE) {
            put(travel.metres(from, to), bytes);
        }
    }

    private static LegTable read(int first, int end, ByteBuffer block, LegTable table) {
        for (int location = first; location < end; location++) {
            if (next(block) == 1) {
                table.markOffRoad(location);
            }
            for (int earlier = 0; earlier < location; earlier++) {
                readLeg(block, location, earlier, table);
                readLeg(block, earlier, location, table);
            }
        }
        return table;
    }

    private static void readLeg(ByteBuffer block, int from, int to, LegTable table) {
        int seconds = next(block) - 1;
        if (seconds != LegTable.NO_ROUTE) {
            table.set(from, to, seconds, next(block));
        }
    }

    private static void put(int number, ByteBuffer bytes) {
        int rest = number;
        for (; rest >= MORE_DIGITS; rest >>>= DIGIT_BITS) {
            bytes.put((byte) (rest | MORE_DIGITS));
        }
        bytes.put((byte) rest);
    }

    private static int next(ByteBuffer block) {
        int number = 0;
        for (int shift = 0; ; shift += DIGIT_BITS) {
            byte digit = block.get();
            number |= (digit & (MORE_DIGITS - 1)) << shift;
            if (digit >= 0) {
                return number;
            }
        }
    }
}
