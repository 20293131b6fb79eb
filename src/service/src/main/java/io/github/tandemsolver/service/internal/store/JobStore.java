package io.github.tandemsolver.service.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.formats.api.Units;
import io.github.tandemsolver.formats.internal.SheetTerms;
import io.github.tandemsolver.formats.internal.io.Dialect;
import io.github.tandemsolver.formats.internal.vroom.ChangeKind;
import io.github.tandemsolver.service.internal.Refusal;
import io.github.tandemsolver.service.internal.state.Change;
import io.github.tandemsolver.service.internal.state.JobState;
import io.github.tandemsolver.service.internal.state.RoadSource;
import io.github.tandemsolver.service.internal.state.SolveOptions;
import io.github.tandemsolver.service.internal.state.Status;
import io.github.tandemsolver.service.internal.store.Database.Sql;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Writes jobs, their changes and plans, and puts a job together again. The caller holds the job's lock. */
@Singleton
public final class JobStore {
    /** Of a job's changes and plans. */
    private static final int FORMAT_VERSION = 4;

    private final Database database;
    private final JobReports reports;
    private final RoadSource roads;
    private final RecentJobs recent = new RecentJobs();

    /** A job is solved until it has spent what it is allowed. */
    public record Head(int format, SolveOptions options, boolean isOnRoads, Duration spent, Duration allowed) {}

    JobStore(Database database, JobReports reports, RoadSource roads) {
        this.roads = roads;
        this.database = database;
        this.reports = reports;
    }

    /** Takes the job as it was read from the input. Spreadsheets are kept as what they were read as, since later releases will know more headers. */
    public void add(String id, JobState read, byte[] input) {
        SolveOptions options = read.options();
        SheetTerms sheets = read.contents().notation().sheets();
        long now = System.currentTimeMillis();
        long limit = options.limit().toMillis();
        List<Sql> inserts = new ArrayList<>(List.of(
                Sql.of(
                        """
                        INSERT INTO job (id, format_version, name, limit_millis, objectives, lenient, speed, safety_margin, on_roads,
                            created, updated, status, version, spent_millis, allowed_millis)
                        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 'queued', 0, 0, ?)
                        """,
                        id,
                        FORMAT_VERSION,
                        options.name(),
                        limit,
                        options.objectives(),
                        options.lenient(),
                        options.speed(),
                        options.margin(),
                        read.contents().places().roads() != null,
                        now,
                        now,
                        limit),
                Sql.of(
                        "INSERT INTO job_input (id, body) VALUES (?, ?)",
                        id,
                        sheets == null ? input : sheets.document().getBytes(UTF_8))));
        inserts.addAll(StoredLegs.inserts(id, read, 0));
        database.writeThrough(inserts);
    }

    /** The change and the day after it, together. If the job had ended, it is queued with its time limit anew. */
    public void addChange(String id, Change change, JobState before, JobState after, String score, boolean hadEnded) {
        List<Sql> updates = resultOf(id, after, score);
        updates.add(Sql.of(
                "INSERT INTO job_change (id, ordinal, kind, subject, clock, body) VALUES (?, ?, ?, ?, ?, ?)",
                id,
                after.changes(),
                change.kind().name(),
                change.subject(),
                change.now().isPresent() ? Double.valueOf(change.now().getAsDouble()) : null,
                change.body()));
        updates.addAll(StoredLegs.inserts(id, after, before.contents().fleet().locations()));
        updates.add(Sql.of("DELETE FROM job_day WHERE id = ?", id));
        updates.add(Sql.of("INSERT INTO job_day (id, document) VALUES (?, ?)", id, StoredDay.write(after)));
        updates.add(Sql.of("UPDATE job SET format_version = ? WHERE id = ?", FORMAT_VERSION, id));
        if (hadEnded) {
            updates.add(Sql.of(
                    "UPDATE job SET status = 'queued', allowed_millis = spent_millis + limit_millis WHERE id = ?", id));
        }
        // A write that fails may have been stored all the same.
        recent.forget(id);
        database.writeThrough(updates);
        recent.keep(id, after);
    }

    public void saveResult(String id, JobState state, String score, Duration spent) {
        List<Sql> updates = resultOf(id, state, score);
        updates.add(timeOf(id, spent));
        boolean isRecent = recent.forget(id);
        database.write(updates);
        if (isRecent) {
            recent.keep(id, state);
        }
    }

    public void saveTime(String id, Duration spent) {
        database.write(List.of(timeOf(id, spent)));
    }

    public void saveStatus(String id, Status status) {
        database.write(List.of(Sql.of(
                "UPDATE job SET status = ?, version = version + 1, updated = ? WHERE id = ?",
                status.label(),
                System.currentTimeMillis(),
                id)));
    }

    /** Oldest first. Those of a newer release wait for it, since this one could only fail them. */
    public List<String> unfinished() {
        return database.read(
                Sql.of(
                        "SELECT id FROM job WHERE status IN ('queued', 'solving') AND format_version <= ? ORDER BY created, id",
                        FORMAT_VERSION),
                row -> row.getString("id"));
    }

    public void removeEndedBefore(Instant time) {
        database.write(List.of(Sql.of(
                "DELETE FROM job WHERE status NOT IN ('queued', 'solving') AND updated < ?", time.toEpochMilli())));
    }

    public Head head(String id) {
        return reports.one("SELECT * FROM job WHERE id = ?", id, row -> {
            int format = row.getInt("format_version");
            if (format > FORMAT_VERSION) {
                throw new Refusal(
                        409,
                        "The route plan (%s) is stored in format %d, but this release reads up to %d.\nMaybe run a newer one."
                                .formatted(id, format, FORMAT_VERSION));
            }
            return new Head(
                    format,
                    new SolveOptions(
                            row.getString("name"),
                            Duration.ofMillis(row.getLong("limit_millis")),
                            row.getString("objectives"),
                            row.getBoolean("lenient"),
                            row.getObject("speed", Double.class),
                            row.getObject("safety_margin", Double.class)),
                    row.getBoolean("on_roads"),
                    Duration.ofMillis(row.getLong("spent_millis")),
                    Duration.ofMillis(row.getLong("allowed_millis")));
        });
    }

    /** For a job that is about to be asked or changed again. */
    public void keepAtHand(String id, JobState state) {
        recent.keep(id, state);
    }

    public JobState load(String id) {
        Head head = head(id);
        return recent.find(id).orElseGet(() -> read(id, head));
    }

    /** Reads the input again, and puts the stored day on it. Format 1 has only the changes, which are replayed. */
    private JobState read(String id, Head head) {
        Optional<StoredDay> day = database
                .read(Sql.of("SELECT document FROM job_day WHERE id = ?", id), row -> StoredDay.read(row.getString(1)))
                .stream()
                .findAny();
        JobState state = JobState.reread(
                head.options(),
                reports.one("SELECT body FROM job_input WHERE id = ?", id, row -> row.getBytes(1)),
                day.map(StoredDay::firstRelease).orElse(head.format() == 1) ? Dialect.FIRST_RELEASE : Dialect.SERVICE,
                head.isOnRoads() ? roads.after(new StoredLegs(database, id)) : null);
        if (day.isPresent()) {
            state = day.get()
                    .on(
                            state,
                            database.read(
                                    Sql.of(
                                            "SELECT body FROM job_change WHERE id = ? AND kind = ? ORDER BY ordinal",
                                            id,
                                            ChangeKind.ADD_VEHICLE.name()),
                                    row -> row.getBytes(1)));
        } else {
            for (Change change : database.read(
                    Sql.of("SELECT kind, subject, body FROM job_change WHERE id = ? ORDER BY ordinal", id),
                    row -> new Change(
                            ChangeKind.valueOf(row.getString(1)),
                            row.getString(2),
                            OptionalDouble.empty(),
                            row.getBytes(3)))) {
                state = state.afterFirstRelease(change);
            }
        }
        List<String> plans =
                database.read(Sql.of("SELECT plans FROM job_result WHERE id = ?", id), row -> row.getString(1));
        return plans.isEmpty() ? state : StoredPlans.read(plans.get(0), state);
    }

    private static Sql timeOf(String id, Duration spent) {
        return Sql.of("UPDATE job SET spent_millis = ? WHERE id = ?", spent.toMillis(), id);
    }

    private static List<Sql> resultOf(String id, JobState state, String score) {
        Plan plan = state.plan();
        Units units = state.instance().units();
        return new ArrayList<>(List.of(
                Sql.of(
                        """
                        UPDATE job SET version = version + 1, updated = ?, score = ?, vehicles = ?, distance = ?, cost = ?,
                            unserved = ?
                        WHERE id = ?
                        """,
                        System.currentTimeMillis(),
                        score,
                        plan.routes().size(),
                        units.distance(plan.distance()),
                        units.cost(plan.cost()),
                        plan.unserved().size(),
                        id),
                Sql.of("DELETE FROM job_result WHERE id = ?", id),
                Sql.of(
                        "INSERT INTO job_result (id, plans, vroom_output) VALUES (?, ?, ?)",
                        id,
                        StoredPlans.write(state),
                        state.json(plan))));
    }
}
