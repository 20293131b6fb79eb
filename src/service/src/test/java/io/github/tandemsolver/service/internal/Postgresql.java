package io.github.tandemsolver.service.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;

/** An empty schema on the server that the environment names. Without one, the test is skipped. */
final class Postgresql implements AutoCloseable {
    private final String schema = "test_" + UUID.randomUUID().toString().replace("-", "");
    private final String url;

    Postgresql() throws SQLException {
        String server = System.getenv("TANDEM_POSTGRESQL_URL");
        assumeTrue(server != null, "TANDEM_POSTGRESQL_URL is not set.");
        url = server + (server.contains("?") ? "&" : "?") + "currentSchema=" + schema;
        execute("CREATE SCHEMA " + schema);
    }

    String url() {
        return url;
    }

    String property() {
        return "quarkus.datasource.postgresql.jdbc.url=" + url;
    }

    void execute(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    long number(String query) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            rows.next();
            return rows.getLong(1);
        }
    }

    @Override
    public void close() throws SQLException {
        execute("DROP SCHEMA " + schema + " CASCADE");
    }
}
