package io.github.tandemsolver.service.internal.store;

import io.agroal.api.AgroalDataSource;
import io.quarkus.agroal.DataSource;
import io.quarkus.arc.InjectableInstance;
import io.quarkus.flyway.FlywayDataSource;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;

/** PostgreSQL if it has a URL, and otherwise H2, with its schema up to date. */
@Singleton
public final class Database {
    public static final String TAKEN =
            "Another service uses the database.\nMaybe stop it, or give this one a schema of its own.";

    private final boolean embedded;
    private final AgroalDataSource source;
    private final DatabaseClaim claim;

    /** Calls share it. Shrinking closes the database, and so takes it alone. */
    private final ReadWriteLock access = new ReentrantReadWriteLock();

    @FunctionalInterface
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    public static final class Fault extends RuntimeException {
        private static final long serialVersionUID = 1;

        Fault(SQLException cause) {
            super("The database failed: " + cause.getMessage(), cause);
        }
    }

    record Sql(String text, List<?> values) {
        static Sql of(String text, @Nullable Object... values) {
            return new Sql(text, Arrays.asList(values));
        }
    }

    Database(
            @DataSource("h2") InjectableInstance<AgroalDataSource> h2,
            @DataSource("postgresql") InjectableInstance<AgroalDataSource> postgresql,
            @FlywayDataSource("h2") InjectableInstance<Flyway> h2Schema,
            @FlywayDataSource("postgresql") InjectableInstance<Flyway> postgresqlSchema) {
        embedded = !postgresql.getHandle().getBean().isActive();
        source = (embedded ? h2 : postgresql).get();
        claim = new DatabaseClaim(source);
        try (Connection connection = source.getConnection()) {
            connection.getMetaData();
            if (!embedded && !claim.hold()) {
                throw new ConfigurationException(TAKEN);
            }
        } catch (SQLException e) {
            throw new ConfigurationException("The database cannot be opened: %s\nMaybe %s."
                    .formatted(
                            e.getMessage(),
                            embedded
                                    ? "another service uses the folder; name a different one in tandem.service.data, or with --data"
                                    : "check quarkus.datasource.postgresql.jdbc.url, username and password"));
        }
        try {
            (embedded ? h2Schema : postgresqlSchema).get().migrate();
        } catch (FlywayException e) {
            throw new ConfigurationException(
                    "The tables cannot be created or migrated: %s\nMaybe use an empty schema that the user may write to, or a newer release."
                            .formatted(e.getMessage()));
        }
    }

    /** False if another service took it while this one was cut off. H2 locks its own file. */
    public boolean isStillOurs() {
        try {
            return embedded || claim.hold();
        } catch (SQLException e) {
            throw fault(e);
        }
    }

    /** Throws a {@link Fault} unless it answers. */
    public void ping() {
        read(Sql.of("SELECT 1"), row -> row.getInt(1));
    }

    /** H2 reuses the room of what was deleted, but gives none back while it is open. Calls wait while this rewrites its file. */
    public void shrinkIfSparse() {
        if (!embedded || !H2File.of(this).isSparse()) {
            return;
        }
        access.writeLock().lock();
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("SHUTDOWN COMPACT");
        } catch (SQLException e) {
            throw fault(e);
        } finally {
            access.writeLock().unlock();
        }
        // Opens it again, and so takes the file's lock.
        ping();
    }

    <T> List<T> read(Sql query, RowReader<T> reader) {
        access.readLock().lock();
        try (Connection connection = source.getConnection();
                PreparedStatement statement = prepare(connection, query);
                ResultSet rows = statement.executeQuery()) {
            List<T> found = new ArrayList<>();
            while (rows.next()) {
                found.add(reader.read(rows));
            }
            return found;
        } catch (SQLException e) {
            throw fault(e);
        } finally {
            access.readLock().unlock();
        }
    }

    /** All or nothing. Once this returns, the write survives the end of the process. */
    void write(List<Sql> updates) {
        access.readLock().lock();
        try (Connection connection = source.getConnection()) {
            connection.setAutoCommit(false);
            try {
                for (Sql update : updates) {
                    try (PreparedStatement statement = prepare(connection, update)) {
                        statement.execute();
                    }
                }
                connection.commit();
            } catch (SQLException | RuntimeException | Error e) {
                rollBack(connection, e);
                throw e;
            }
        } catch (SQLException e) {
            throw fault(e);
        } finally {
            access.readLock().unlock();
        }
    }

    /** As {@link #write}, and forced to the disk, which H2 does not do by itself. */
    void writeThrough(List<Sql> updates) {
        write(updates);
        if (embedded) {
            write(List.of(Sql.of("CHECKPOINT SYNC")));
        }
    }

    /** What has cut one connection has usually cut the idle ones too, and each would take its time to find out. */
    private Fault fault(SQLException cause) {
        source.flush(AgroalDataSource.FlushMode.IDLE);
        return new Fault(cause);
    }

    /** A connection that is lost cannot, and its first fault is the one to report. */
    private static void rollBack(Connection connection, Throwable cause) {
        try {
            connection.rollback();
        } catch (SQLException lost) {
            cause.addSuppressed(lost);
        }
    }

    private static PreparedStatement prepare(Connection connection, Sql sql) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql.text());
        for (int index = 0; index < sql.values().size(); index++) {
            statement.setObject(index + 1, sql.values().get(index));
        }
        return statement;
    }
}
