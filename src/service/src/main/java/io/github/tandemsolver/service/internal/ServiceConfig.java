package io.github.tandemsolver.service.internal;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The service's own properties, all read when it starts. */
@ConfigMapping(prefix = "tandem.service")
public interface ServiceConfig {
    Optional<String> token();

    /** The folder of the embedded database. */
    @WithDefault("./tandem-data")
    String data();

    @WithDefault("10s")
    Duration defaultTime();

    /** The longest that a synchronous call takes if it names no limit. */
    @WithDefault("2s")
    Duration vroomTime();

    @WithDefault("1h")
    Duration maxTime();

    @WithDefault("5000")
    int maxLocations();

    /** How many jobs may wait for a solver. */
    @WithDefault("100")
    int queueLength();

    /** Of one job. */
    @WithDefault("100000")
    int maxChanges();

    /** The origins whose pages may call the service, such as {@code https://dispatch.example.com}. */
    Optional<List<String>> allowedOrigins();

    /** A tile server for the page's map. */
    Optional<String> tiles();

    /** How long a job is kept after it has ended. */
    @WithDefault("7d")
    Duration retention();
}
