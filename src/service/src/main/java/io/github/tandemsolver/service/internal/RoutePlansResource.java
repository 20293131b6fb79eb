package io.github.tandemsolver.service.internal;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.formats.api.Units;
import io.github.tandemsolver.report.internal.ReportData;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestStreamElementType;
import org.jspecify.annotations.Nullable;

/** Jobs, and what they have found. */
@Path("/route-plans")
@Produces(MediaType.APPLICATION_JSON)
public final class RoutePlansResource {
    private static final List<String> PARAMETERS = List.of("time", "objectives", "name", "lenient", "speed");

    private final Dispatcher dispatcher;
    private final JobReports reports;
    private final Settings settings;

    record Front(List<String> objectives, List<FrontPlan> plans) {}

    record FrontPlan(List<Double> values) {}

    RoutePlansResource(Dispatcher dispatcher, JobReports reports, Settings settings) {
        this.dispatcher = dispatcher;
        this.reports = reports;
        this.settings = settings;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Queue a file in any routing format")
    @APIResponse(
            responseCode = "202",
            description = "The job's id, and the file's warnings",
            content = @Content(schema = @Schema(implementation = Dispatcher.Accepted.class)))
    public Response submit(
            @RestQuery @Nullable String time,
            @RestQuery @DefaultValue("") String objectives,
            @RestQuery @DefaultValue("route-plan") String name,
            @RestQuery @DefaultValue("false") @Parameter(schema = @Schema(type = SchemaType.BOOLEAN)) String lenient,
            @RestQuery @DefaultValue(Order.DEFAULT_SPEED) @Parameter(schema = @Schema(type = SchemaType.NUMBER))
                    String speed,
            UriInfo address,
            byte[] file) {
        for (String parameter : address.getQueryParameters().keySet()) {
            if (!PARAMETERS.contains(parameter)) {
                throw Refusal.badValue("parameter", parameter, "is unknown", "use " + String.join(", ", PARAMETERS));
            }
        }
        Order order = new Order(
                name,
                Order.limitOf(time, settings.defaultTime(), settings.maxTime()),
                objectives,
                Order.lenientOf(lenient),
                Order.speedOf(speed));
        Dispatcher.Accepted accepted = dispatcher.submit(order, file, false);
        return Response.accepted(accepted)
                .header("Location", "/route-plans/" + accepted.id())
                .build();
    }

    @GET
    @Operation(summary = "List the jobs, newest first")
    public List<JobReports.Listed> list() {
        return reports.list();
    }

    @GET
    @Path("{id}")
    @Operation(summary = "The status, and the best plan as VROOM's output")
    public JobReports.State state(@RestPath String id) {
        return reports.state(id);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Stop solving, and keep the best plan")
    public JobReports.State stop(@RestPath String id) {
        return dispatcher.stop(id);
    }

    @GET
    @Path("{id}/events")
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @RestStreamElementType(MediaType.APPLICATION_JSON)
    @Operation(summary = "The current state and each new one, until the job ends")
    public Multi<Progress> events(@RestPath String id) {
        // Refuses an unknown id while there is still a status code to send.
        reports.progress(id);
        return reports.events(id);
    }

    @GET
    @Path("{id}/plan")
    @Produces({MediaType.APPLICATION_JSON, MediaType.TEXT_PLAIN})
    @Operation(summary = "Download the best plan as json or sol")
    public Response plan(@RestPath String id, @RestQuery @DefaultValue("json") String format) {
        if (reports.progress(id).vehicles() == null) {
            throw new Refusal(
                    409, "The route plan (" + id + ") has no plan yet.\nMaybe wait, if it is queued or solving.");
        }
        Day day = dispatcher.day(id);
        return download(day, day.plan(), format);
    }

    @GET
    @Path("{id}/front")
    @Operation(summary = "The values of the Pareto front's plans")
    public Front front(@RestPath String id) {
        Day day = dispatcher.day(id);
        List<Criterion> criteria = day.front().criteria();
        Units units = day.instance().units();
        return new Front(
                criteria.stream().map(Criterion::label).toList(),
                day.front().members().stream()
                        .map(member -> new FrontPlan(IntStream.range(0, criteria.size())
                                .mapToObj(i -> units.of(
                                        criteria.get(i), member.values().get(i)))
                                .toList()))
                        .toList());
    }

    @GET
    @Path("{id}/front/{index}")
    @Produces({MediaType.APPLICATION_JSON, MediaType.TEXT_PLAIN})
    @Operation(summary = "Download a plan of the front as json or sol")
    public Response frontPlan(
            @RestPath String id, @RestPath int index, @RestQuery @DefaultValue("json") String format) {
        Day day = dispatcher.day(id);
        List<ParetoFront.Member> members = day.front().members();
        if (index < 0 || index >= members.size()) {
            throw new Refusal(
                    404,
                    "The front has no plan (%d).\nMaybe count its %d plans from 0.".formatted(index, members.size()));
        }
        return download(day, members.get(index).plan(), format);
    }

    @GET
    @Path("{id}/view")
    @Operation(summary = "What the page shows; its fields may change in any release")
    public Response view(@RestPath String id) {
        Day day = dispatcher.day(id);
        return Response.ok(ReportData.of(day.instance(), day.plan(), day.front(), day.convergence()))
                .build();
    }

    private static Response download(Day day, Plan plan, String format) {
        String extension = format.toLowerCase(Locale.ROOT);
        Response.ResponseBuilder answer = switch (extension) {
            case "json" -> Response.ok(day.json(plan), MediaType.APPLICATION_JSON);
            case "sol" -> Response.ok(day.sol(plan), "text/plain;charset=UTF-8");
            default -> throw Refusal.badValue("format", format, "must be json or sol", "leave it out");
        };
        String name = day.instance().name().replaceAll("[^\\w.-]", "_");
        return answer.header("Content-Disposition", "attachment; filename=\"" + name + "." + extension + "\"")
                .build();
    }
}
