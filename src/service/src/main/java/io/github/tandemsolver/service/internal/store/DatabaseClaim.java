package io.github.tandemsolver.service.internal.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Keeps other services out of a PostgreSQL schema, by an advisory lock that lasts as long as one connection. */
final class DatabaseClaim {
    private static final int PATIENCE_SECONDS = 5;
    private static final String LOCK_NOT_AVAILABLE = "55P03";

    /** A process id can come round again, but not with the same start. */
    private static final String SESSION = "pid || '/' || extract(epoch FROM backend_start)";

    /** Without keep-alives, the server would hold the lock of a machine that has vanished for hours. */
    private static final String TAKE = """
            SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 4;
            SET lock_timeout = '2s';
            SELECT pg_advisory_lock(hashtext('tandem'), hashtext(coalesce(current_schema(), '')))
            """;

    private final DataSource source;
    /** Those of this service that may have the lock. One that has fallen silent still looks alive to the server. */
    private final List<String> sessions = new ArrayList<>();

    private @Nullable Connection holder;

    DatabaseClaim(DataSource source) {
        this.source = source;
    }

    /** Takes the lock, or takes it again if its connection was lost. False if another service has it. */
    synchronized boolean hold() throws SQLException {
        if (holder != null && holder.isValid(PATIENCE_SECONDS)) {
            return true;
        }
        drop();
        Connection connection = source.getConnection();
        holder = connection;
        try (Statement statement = connection.createStatement()) {
            endEarlierSessions(connection);
            try (ResultSet own = statement.executeQuery(
                    "SELECT " + SESSION + " FROM pg_stat_activity WHERE pid = pg_backend_pid()")) {
                own.next();
                sessions.add(own.getString(1));
            }
            statement.execute(TAKE);
            return true;
        } catch (SQLException e) {
            drop();
            if (LOCK_NOT_AVAILABLE.equals(e.getSQLState())) {
                return false;
            }
            throw e;
        }
    }

    private void endEarlierSessions(Connection connection) throws SQLException {
        try (PreparedStatement ending = connection.prepareStatement(
                "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE pid <> pg_backend_pid() AND " + SESSION
                        + " = ?")) {
            for (String session : sessions) {
                ending.setString(1, session);
                ending.execute();
            }
        }
        sessions.clear();
    }

    private void drop() throws SQLException {
        Connection lost = holder;
        holder = null;
        if (lost != null) {
            lost.close();
        }
    }
}
