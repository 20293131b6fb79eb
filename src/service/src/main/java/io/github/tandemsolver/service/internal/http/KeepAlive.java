package io.github.tandemsolver.service.internal.http;

import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.vertx.core.net.impl.ConnectionBase;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.config.Config;

/** Keeps the server from closing a connection as idle while its caller waits for a job. */
@Singleton
final class KeepAlive {
    private final long periodMillis;

    KeepAlive(Config config) {
        periodMillis =
                config.getValue("quarkus.http.idle-timeout", Duration.class).toMillis() / 3;
    }

    /** An empty write counts as activity, and sends nothing. */
    @SuppressWarnings("FutureReturnValueIgnored") // A connection that is lost ends the call by itself.
    void during(RoutingContext call) {
        if (periodMillis > 0 && call.request().connection() instanceof ConnectionBase connection) {
            Channel channel = connection.channel();
            long timer = call.vertx().setPeriodic(periodMillis, tick -> {
                if (channel.isActive()) {
                    channel.writeAndFlush(Unpooled.EMPTY_BUFFER);
                } else {
                    call.vertx().cancelTimer(tick);
                }
            });
            call.addEndHandler(ended -> call.vertx().cancelTimer(timer));
        }
    }
}
