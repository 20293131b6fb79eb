package io.github.tandemsolver.service.internal.http;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The origins whose pages may call the service, and the headers that tell a browser so (CORS). */
final class AllowedOrigins {
    private static final Pattern ORIGIN = Pattern.compile("https?://[^/*\\s]+");

    private final Set<String> origins = new HashSet<>();

    AllowedOrigins(List<String> named) {
        for (String given : named) {
            String origin = given.strip()
                    .toLowerCase(Locale.ROOT)
                    .replaceFirst("/$", "")
                    .replaceFirst("^(https://.*):443$|^(http://.*):80$", "$1$2");
            if (!ORIGIN.matcher(origin).matches()) {
                throw new ConfigurationException(
                        "The allowed origin (" + given
                                + ") must be a scheme and a host, without a path or a wildcard.\nMaybe write it as https://dispatch.example.com.");
            }
            origins.add(origin);
        }
    }

    boolean include(HttpServerRequest request) {
        String origin = request.getHeader("Origin");
        return origin != null && origins.contains(origin);
    }

    /** Adds the headers. A browser's question before a call carries no token, so this answers it, and tells whether it did. */
    boolean answerPreflight(RoutingContext call) {
        if (!origins.isEmpty()) {
            call.response().putHeader("Vary", "Origin");
        }
        if (!include(call.request())) {
            return false;
        }
        call.response()
                .putHeader("Access-Control-Allow-Origin", call.request().getHeader("Origin"))
                .putHeader("Access-Control-Expose-Headers", "Location, Link, Retry-After, Content-Disposition");
        boolean isPreflight = call.request().method().equals(HttpMethod.OPTIONS)
                && call.request().getHeader("Access-Control-Request-Method") != null;
        if (isPreflight) {
            call.response()
                    .putHeader("Access-Control-Allow-Methods", "GET, POST, PUT, PATCH, DELETE")
                    .putHeader("Access-Control-Allow-Headers", "Authorization, Content-Type, X-Requested-With")
                    .putHeader("Access-Control-Max-Age", "3600")
                    .setStatusCode(204)
                    .end();
        }
        return isPreflight;
    }
}
