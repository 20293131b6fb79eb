package io.github.tandemsolver.service.internal.http;

import io.github.tandemsolver.service.internal.Refusal;
import io.github.tandemsolver.service.internal.ServiceConfig;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.Json;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** Decides who may call, before any route or static file is looked for. With OIDC, Quarkus checks the caller after it. */
@Singleton
public final class Guard {
    /** Above that of Quarkus's own authentication. */
    private static final int PRIORITY = 1000;

    private static final int SHORTEST_TOKEN = 16;
    private static final Set<String> HEALTH =
            Set.of("/health", "/q/health", "/q/health/live", "/q/health/ready", "/q/health/started");
    private static final Pattern LOOPBACK_NAME =
            Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]", Pattern.CASE_INSENSITIVE);

    private final Optional<Token> token;
    private final boolean isOpen;
    private final AllowedOrigins allowedOrigins;
    private final String host;
    private final long largestBody;

    Guard(ServiceConfig settings, Config config) {
        boolean oidc = config.getValue("quarkus.oidc.tenant-enabled", Boolean.class);
        Optional<String> secret = settings.token().map(String::strip);
        token = secret.map(Token::new);
        isOpen = token.isEmpty() && !oidc;
        allowedOrigins = new AllowedOrigins(settings.allowedOrigins().orElse(List.of()));
        host = config.getValue("quarkus.http.host", String.class);
        largestBody = config.getValue("quarkus.http.limits.max-body-size", MemorySize.class)
                .asLongValue();
        if (secret.isPresent() && secret.get().length() < SHORTEST_TOKEN) {
            throw new ConfigurationException("The token must have at least " + SHORTEST_TOKEN
                    + " characters.\nMaybe make one with: openssl rand -hex 16");
        }
        if (oidc && token.isPresent()) {
            throw new ConfigurationException("Both a token and OIDC are configured.\nMaybe remove one of the two.");
        }
        if (!oidc
                && config.getOptionalValue("quarkus.oidc.auth-server-url", String.class)
                        .isPresent()) {
            throw new ConfigurationException(
                    "OIDC has a server, but is off.\nMaybe set QUARKUS_OIDC_TENANT_ENABLED=true.");
        }
        if (isOpen && !isLoopback(host)) {
            throw new ConfigurationException(
                    "The host (" + host
                            + ") must be a loopback address unless callers are authenticated.\nMaybe set TANDEM_SERVICE_TOKEN, or configure OIDC.");
        }
    }

    /** Comes first, so that a service that refuses its configuration resumes no job. */
    void start(@Observes @Priority(0) StartupEvent event) {}

    void register(@Observes Filters filters) {
        filters.register(this::filter, PRIORITY);
    }

    private void filter(RoutingContext call) {
        call.response().putHeader("X-Content-Type-Options", "nosniff").putHeader("X-Frame-Options", "DENY");
        if (allowedOrigins.answerPreflight(call)) {
            return;
        }
        Refusal refusal = refusalOf(call);
        if (refusal == null) {
            call.next();
            return;
        }
        if (refusal.status() == 401) {
            call.response().putHeader("WWW-Authenticate", "Basic realm=\"Tandem\", charset=\"UTF-8\"");
        }
        // The body is discarded, or a client that is still sending it would not get to read the answer.
        call.request().resume();
        call.response()
                .setStatusCode(refusal.status())
                .putHeader("Content-Type", "application/json")
                .end(Json.encode(refusal.body()));
    }

    private @Nullable Refusal refusalOf(RoutingContext call) {
        HttpServerRequest request = call.request();
        if (isOpen && !isForThisMachine(request.authority())) {
            return new Refusal(
                    403, "Without authentication, the Host header must name loopback.\nMaybe call localhost.");
        }
        if (isFromAnotherOrigin(request) && !allowedOrigins.include(request)) {
            return new Refusal(
                    403,
                    "Pages of other origins may not call this service.\nMaybe name the origin in tandem.service.allowed-origins.");
        }
        if (token.isPresent()
                && !HEALTH.contains(request.path())
                && !token.get().isIn(request.getHeader("Authorization"))) {
            return new Refusal(
                    401, "The token is missing or wrong.\nMaybe send it as \"Authorization: Bearer TOKEN\".");
        }
        String length = request.getHeader("Content-Length");
        if (length != null && Long.parseLong(length) > largestBody) {
            return new Refusal(
                    413,
                    "The body (%s bytes) must be at most %d bytes.\nMaybe raise quarkus.http.limits.max-body-size."
                            .formatted(length, largestBody));
        }
        return null;
    }

    /** A page elsewhere can point its own name at 127.0.0.1, and would then be of the same origin. */
    private boolean isForThisMachine(@Nullable HostAndPort authority) {
        return authority != null
                && (LOOPBACK_NAME.matcher(authority.host()).matches()
                        || authority.host().equalsIgnoreCase(host));
    }

    private static boolean isFromAnotherOrigin(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            boolean followsLink =
                    request.method().equals(HttpMethod.GET) && "document".equals(request.getHeader("Sec-Fetch-Dest"));
            return !site.equals("same-origin") && !site.equals("none") && !followsLink;
        }
        // Browsers send the header above only to loopback and over HTTPS.
        String origin = request.getHeader("Origin");
        return origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader("Host"));
    }

    private static boolean isLoopback(String host) {
        try {
            return Stream.of(InetAddress.getAllByName(host)).allMatch(InetAddress::isLoopbackAddress);
        } catch (UnknownHostException e) {
            return false;
        }
    }
}
