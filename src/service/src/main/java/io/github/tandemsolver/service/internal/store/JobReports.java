package io.github.tandemsolver.service.internal.store;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.github.tandemsolver.service.internal.Refusal;
import io.github.tandemsolver.service.internal.state.JobEvent;
import io.github.tandemsolver.service.internal.state.Status;
import io.github.tandemsolver.service.internal.store.Database.Sql;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Tells callers about jobs from the database alone. So it waits for no solver, and shows only what is stored. */
@Singleton
public final class JobReports {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Pattern ID = Pattern.compile("[0-9a-f-]{36}");

    private final Database database;

    public record Listed(
            String id,
            String name,
            Status status,
            long version,
            @Schema(nullable = true) @Nullable String score,
            Instant created) {}

    public record State(
            String id,
            String name,
            Status status,
            long version,
            @Schema(nullable = true) @Nullable String score,

            @JsonRawValue
            @Schema(
                    type = SchemaType.OBJECT,
                    implementation = Object.class,
                    nullable = true,
                    description = "VROOM's output")
            @Nullable
            String plan) {}

    JobReports(Database database) {
        this.database = database;
    }

    /** Newest first, from the one after the given job. */
    public List<Listed> list(@Nullable String after, int limit) {
        long created = after == null
                ? Long.MAX_VALUE
                : one("SELECT created FROM job WHERE id = ?", after, row -> row.getLong(1));
        return database.read(
                Sql.of(
                        "SELECT * FROM job WHERE created < ? OR (created = ? AND id > ?) ORDER BY created DESC, id LIMIT ?",
                        created,
                        created,
                        requireNonNullElse(after, ""),
                        limit),
                row -> new Listed(
                        row.getString("id"),
                        row.getString("name"),
                        Status.ofLabel(row.getString("status")),
                        row.getLong("version"),
                        row.getString("score"),
                        Instant.ofEpochMilli(row.getLong("created"))));
    }

    public State state(String id) {
        return one(
                "SELECT j.*, r.vroom_output FROM job j LEFT JOIN job_result r ON r.id = j.id WHERE j.id = ?",
                id,
                row -> new State(
                        id,
                        row.getString("name"),
                        Status.ofLabel(row.getString("status")),
                        row.getLong("version"),
                        row.getString("score"),
                        row.getString("vroom_output")));
    }

    public JobEvent progress(String id) {
        return one(
                "SELECT * FROM job WHERE id = ?",
                id,
                row -> new JobEvent(
                        Status.ofLabel(row.getString("status")),
                        row.getLong("version"),
                        row.getLong("spent_millis"),
                        row.getObject("vehicles", Integer.class),
                        row.getObject("distance", Double.class),
                        row.getObject("cost", Double.class),
                        row.getObject("unserved", Integer.class)));
    }

    /** The current state, then each new one, until the job has ended. It looks only when the subscriber has room. */
    public Multi<JobEvent> events(String id) {
        return Multi.createBy()
                .repeating()
                .uni(() -> Uni.createFrom()
                        .item(() -> progress(id))
                        .runSubscriptionOn(Infrastructure.getDefaultWorkerPool()))
                .withDelay(POLL)
                .whilst(progress -> !progress.status().hasEnded())
                .skip()
                .repetitions();
    }

    /** The row of a query with the id as its one parameter. */
    <T> T one(String query, String id, Database.RowReader<T> reader) {
        // PostgreSQL fails on some characters instead of finding nothing.
        List<T> found = ID.matcher(id).matches() ? database.read(Sql.of(query, id), reader) : List.of();
        return found.stream().findAny().orElseThrow(() -> Refusal.unknownJob(id));
    }
}
