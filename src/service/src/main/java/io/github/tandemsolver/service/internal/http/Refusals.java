package io.github.tandemsolver.service.internal.http;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.service.internal.Refusal;
import io.github.tandemsolver.service.internal.store.Database;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Gives every failed call the same kind of body, and no stack trace. */
public final class Refusals {
    private static final Logger LOG = Logger.getLogger(Refusals.class);

    @ServerExceptionMapper
    public Response answer(Throwable fault, RoutingContext call) {
        if (call.response().ended()) {
            // Quarkus has answered by itself, as it does when a body of unknown length grows past the limit.
            return Response.status(call.response().getStatusCode()).build();
        }
        Refusal refusal = refusalOf(fault);
        return Response.status(refusal.status())
                .type(MediaType.APPLICATION_JSON)
                .header("Retry-After", refusal.status() == 429 ? 1 : null)
                .entity(refusal.body())
                .build();
    }

    private static Refusal refusalOf(Throwable fault) {
        if (fault instanceof Refusal refusal) {
            return refusal;
        }
        if (fault instanceof InputException) {
            return new Refusal(400, String.valueOf(fault.getMessage()));
        }
        if (fault instanceof WebApplicationException web) {
            Response.StatusType status = web.getResponse().getStatusInfo();
            return new Refusal(status.getStatusCode(), status.getReasonPhrase() + ".\nMaybe see /q/openapi.");
        }
        if (fault instanceof IOException) {
            return new Refusal(400, "The body could not be read.\nMaybe send it again.");
        }
        if (fault instanceof Database.Fault) {
            LOG.warn(fault.getMessage());
            return new Refusal(503, "The database does not answer.\nMaybe try again later.");
        }
        LOG.error("A call failed.", fault);
        return new Refusal(500, "The service failed.\nMaybe see its log.");
    }
}
