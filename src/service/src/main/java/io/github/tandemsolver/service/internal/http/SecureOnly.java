package io.github.tandemsolver.service.internal.http;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.PropertiesConfigSource;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Closes the plain port once the service has a certificate, or a caller could still send the token in the clear. */
public final class SecureOnly implements ConfigSourceFactory {
    /** A name from the environment has dots for its dashes. */
    private static final Pattern CERTIFICATE = Pattern.compile(
            "quarkus\\.(tls\\.key.store\\.((p12|jks)\\.path|pem\\.[^*]+\\.cert)|http\\.tls.configuration.name|http\\.ssl\\.certificate\\.(files|key.store.file))");

    /** Below every source in which an operator can say otherwise. */
    private static final int ORDINAL = 50;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        for (Iterator<String> names = context.iterateNames(); names.hasNext(); ) {
            String name = names.next();
            if (CERTIFICATE.matcher(name).matches() && isSet(context, name)) {
                return List.of(new PropertiesConfigSource(
                        Map.of("quarkus.http.insecure-requests", "disabled"), "tandem-secure-only", ORDINAL));
            }
        }
        return List.of();
    }

    private static boolean isSet(ConfigSourceContext context, String name) {
        String value = context.getValue(name).getValue();
        return value != null && !value.isEmpty();
    }
}
