package io.github.tandemsolver.service.internal.http;

import io.github.tandemsolver.service.internal.job.Dispatcher;
import io.github.tandemsolver.service.internal.state.Change;
import io.github.tandemsolver.service.internal.store.JobReports;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** Live changes. Each answers with the job's state right after it, when it has been stored. */
@Path("/route-plans")
@Produces(MediaType.APPLICATION_JSON)
public final class ChangesResource {
    private final Dispatcher dispatcher;

    ChangesResource(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    @POST
    @Path("{id}/requests")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Add a VROOM job or shipment, as {\"job\": ...} or {\"shipment\": ...}")
    public JobReports.State add(@RestPath String id, byte[] body) {
        return dispatcher.change(id, new Change(Change.Kind.ADD_REQUEST, "", body));
    }

    @DELETE
    @Path("{id}/requests/{type}/{stopId}")
    @Operation(summary = "Cancel the request that has this job, pickup or delivery")
    public JobReports.State cancel(@RestPath String id, @RestPath String type, @RestPath String stopId) {
        return dispatcher.change(id, new Change(Change.Kind.CANCEL_REQUEST, type + "/" + stopId, new byte[0]));
    }

    @DELETE
    @Path("{id}/vehicles/{vehicleId}")
    @Operation(summary = "Withdraw a vehicle")
    public JobReports.State withdraw(@RestPath String id, @RestPath String vehicleId) {
        return dispatcher.change(id, new Change(Change.Kind.WITHDRAW_VEHICLE, vehicleId, new byte[0]));
    }

    @PUT
    @Path("{id}/vehicles/{vehicleId}/progress")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Pin all that a vehicle has driven, as {\"steps\": [{\"type\": ..., \"id\": ...}]}")
    public JobReports.State pin(@RestPath String id, @RestPath String vehicleId, byte[] body) {
        return dispatcher.change(id, new Change(Change.Kind.PIN_PROGRESS, vehicleId, body));
    }
}
