package io.github.tandemsolver.service.internal.store;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/** The service is ready while its database answers. Anybody may ask, so the answer gives no cause. */
@Readiness
@Singleton
final class DatabaseCheck implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(DatabaseCheck.class);

    private final Database database;

    DatabaseCheck(Database database) {
        this.database = database;
    }

    @Override
    public HealthCheckResponse call() {
        try {
            database.ping();
            return HealthCheckResponse.up("database");
        } catch (Database.Fault e) {
            LOG.warn(e.getMessage());
            return HealthCheckResponse.down("database");
        }
    }
}
