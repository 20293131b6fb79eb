package io.github.tandemsolver.service.internal.http;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.formats.internal.vroom.ChangeKind;
import io.github.tandemsolver.service.internal.Refusal;
import io.github.tandemsolver.service.internal.job.Dispatcher;
import io.github.tandemsolver.service.internal.state.Change;
import io.github.tandemsolver.service.internal.state.SolveOptions;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Live changes. Each answers with the job's state right after it, when it has been planned in and stored. */
@Path("/route-plans")
@Consumes(MediaType.WILDCARD)
@Produces(MediaType.APPLICATION_JSON)
public final class ChangesResource {
    private final Dispatcher dispatcher;

    /** What the address of every change has. */
    public static final class Address {
        @RestPath
        String id = "";

        @RestQuery
        @Parameter(description = "The time, in the job's units", schema = @Schema(type = SchemaType.NUMBER))
        @Nullable
        String now;

        @RestQuery("dry_run")
        @Parameter(description = "Only tell what the change would do", schema = @Schema(type = SchemaType.BOOLEAN))
        @Nullable
        String dryRun;

        @Context
        @Nullable
        UriInfo whole;

        /** The framework passes an empty value on as absent, and of two only the first. Either could make a change by mistake. */
        boolean isDryRun() {
            List<String> values = requireNonNull(whole).getQueryParameters().getOrDefault("dry_run", List.of());
            if (values.size() > 1) {
                throw Refusal.badValue("parameter", "dry_run", "is given twice", "remove one");
            } else if (dryRun == null && !values.isEmpty()) {
                throw Refusal.badValue("parameter", "dry_run", "has no value", "write dry_run=true");
            }
            return dryRun != null && SolveOptions.flagOf("dry_run", dryRun);
        }
    }

    ChangesResource(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    @POST
    @Path("{id}/requests")
    @Operation(summary = "Add a VROOM job or shipment, as {\"job\": ...} or {\"shipment\": ...}")
    public Object add(@BeanParam Address address, byte[] body) {
        return make(address, ChangeKind.ADD_REQUEST, "", body);
    }

    @PATCH
    @Path("{id}/requests/{type}/{stopId}")
    @Operation(summary = "Change the keys of a request that {\"job\": ...} or {\"shipment\": ...} gives")
    public Object edit(@BeanParam Address address, @RestPath String type, @RestPath String stopId, byte[] body) {
        return make(address, ChangeKind.EDIT_REQUEST, type + "/" + stopId, body);
    }

    @DELETE
    @Path("{id}/requests/{type}/{stopId}")
    @Operation(summary = "Cancel the request that has this job, pickup or delivery")
    public Object cancel(@BeanParam Address address, @RestPath String type, @RestPath String stopId, byte[] body) {
        return make(address, ChangeKind.CANCEL_REQUEST, type + "/" + stopId, body);
    }

    @PUT
    @Path("{id}/requests/{type}/{stopId}/vehicle")
    @Operation(summary = "Assign a request by hand, as {\"vehicle\": ...}")
    public Object assign(@BeanParam Address address, @RestPath String type, @RestPath String stopId, byte[] body) {
        return make(address, ChangeKind.ASSIGN_REQUEST, type + "/" + stopId, body);
    }

    @DELETE
    @Path("{id}/requests/{type}/{stopId}/vehicle")
    @Operation(summary = "Let the solver move a request again")
    public Object release(@BeanParam Address address, @RestPath String type, @RestPath String stopId, byte[] body) {
        return make(address, ChangeKind.RELEASE_REQUEST, type + "/" + stopId, body);
    }

    @POST
    @Path("{id}/vehicles")
    @Operation(summary = "Add a VROOM vehicle, as {\"vehicle\": ...}")
    public Object addVehicle(@BeanParam Address address, byte[] body) {
        return make(address, ChangeKind.ADD_VEHICLE, "", body);
    }

    @DELETE
    @Path("{id}/vehicles/{vehicleId}")
    @Operation(summary = "Withdraw a vehicle")
    public Object withdraw(@BeanParam Address address, @RestPath String vehicleId, byte[] body) {
        return make(address, ChangeKind.WITHDRAW_VEHICLE, vehicleId, body);
    }

    @POST
    @Path("{id}/vehicles/{vehicleId}/breakdown")
    @Operation(summary = "Stop a vehicle where it is, and let others fetch its goods")
    public Object breakDown(@BeanParam Address address, @RestPath String vehicleId, byte[] body) {
        return make(address, ChangeKind.BREAK_DOWN, vehicleId, body);
    }

    @PUT
    @Path("{id}/vehicles/{vehicleId}/progress")
    @Operation(summary = "Report all that a vehicle has done, as {\"steps\": [{\"type\": ..., \"id\": ...}]}")
    public Object report(@BeanParam Address address, @RestPath String vehicleId, byte[] body) {
        return make(address, ChangeKind.PIN_PROGRESS, vehicleId, body);
    }

    @PUT
    @Path("{id}/progress")
    @Operation(summary = "Report for several vehicles at once, as {\"vehicles\": [{\"id\": ..., \"steps\": ...}]}")
    public Object reportFleet(@BeanParam Address address, byte[] body) {
        return make(address, ChangeKind.FLEET_PROGRESS, "", body);
    }

    @PUT
    @Path("{id}/clock")
    @Operation(summary = "Move the clock, as {\"now\": ...}")
    public Object setClock(@BeanParam Address address, byte[] body) {
        return make(address, ChangeKind.SET_CLOCK, "", body);
    }

    @PUT
    @Path("{id}/costs")
    @Operation(summary = "Price moving a stop to another vehicle, as {\"per_move\": ...}")
    public Object priceMoves(@BeanParam Address address, byte[] body) {
        return make(address, ChangeKind.PRICE_MOVES, "", body);
    }

    private Object make(Address address, ChangeKind kind, String subject, byte[] body) {
        Double now = SolveOptions.timeOf("now", address.now);
        Change change = new Change(kind, subject, now == null ? OptionalDouble.empty() : OptionalDouble.of(now), body);
        return address.isDryRun() ? dispatcher.preview(address.id, change) : dispatcher.change(address.id, change);
    }
}
