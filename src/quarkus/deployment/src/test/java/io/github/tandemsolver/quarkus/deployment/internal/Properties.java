package io.github.tandemsolver.quarkus.deployment.internal;

import io.github.tandemsolver.quarkus.internal.TandemConfig;
import io.smallrye.config.SmallRyeConfigBuilder;

final class Properties {
    private Properties() {}

    /** From settings such as {@code threads=2}, without the prefix. */
    static TandemConfig of(String... settings) {
        SmallRyeConfigBuilder builder = new SmallRyeConfigBuilder().withMapping(TandemConfig.class);
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            builder.withDefaultValue("quarkus.tandem." + setting.substring(0, equals), setting.substring(equals + 1));
        }
        return builder.build().getConfigMapping(TandemConfig.class);
    }
}
