package io.github.tandemsolver.service.internal.http;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.formats.api.PlanFiles;
import io.github.tandemsolver.formats.api.Units;
import io.github.tandemsolver.report.internal.Backdrop;
import io.github.tandemsolver.report.internal.ReportData;
import io.github.tandemsolver.report.internal.Tiles;
import io.github.tandemsolver.service.internal.Refusal;
import io.github.tandemsolver.service.internal.ServiceConfig;
import io.github.tandemsolver.service.internal.job.Dispatcher;
import io.github.tandemsolver.service.internal.state.JobEvent;
import io.github.tandemsolver.service.internal.state.JobState;
import io.github.tandemsolver.service.internal.state.SolveOptions;
import io.github.tandemsolver.service.internal.state.Upload;
import io.github.tandemsolver.service.internal.store.JobReports;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestStreamElementType;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Jobs, and what they have found. */
@Path("/route-plans")
@Produces(MediaType.APPLICATION_JSON)
public final class RoutePlansResource {
    private static final int LONGEST_PAGE = 1_000;
    private static final String GEO_JSON = "application/geo+json";
    private static final String CSV = "text/csv";
    static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final Dispatcher dispatcher;
    private final JobReports reports;
    private final ServiceConfig settings;
    private final KeepAlive keepAlive;

    /** Those of a new job. */
    public static final class Parameters {
        @RestQuery
        @Nullable
        String time;

        @RestQuery
        @DefaultValue("")
        String objectives = "";

        @RestQuery
        @DefaultValue("route-plan")
        String name = "";

        @RestQuery
        @DefaultValue("false")
        @Parameter(schema = @Schema(type = SchemaType.BOOLEAN))
        String lenient = "";

        @RestQuery
        @Parameter(schema = @Schema(type = SchemaType.NUMBER))
        @Nullable
        String speed;

        @RestQuery
        @Parameter(schema = @Schema(type = SchemaType.NUMBER))
        @Nullable
        String margin;
    }

    record Front(List<String> objectives, List<FrontPlan> plans) {}

    record FrontPlan(List<Double> values) {}

    RoutePlansResource(Dispatcher dispatcher, JobReports reports, ServiceConfig settings, KeepAlive keepAlive) {
        this.keepAlive = keepAlive;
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
    public Response submit(@BeanParam Parameters parameters, byte[] file) {
        return submit(parameters, new Upload(file, null));
    }

    @POST
    @Path("sheets")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Queue a spreadsheet of orders and one of vehicles")
    @APIResponse(
            responseCode = "202",
            description = "The job's id, and the files' warnings",
            content = @Content(schema = @Schema(implementation = Dispatcher.Accepted.class)))
    public Response submitSheets(
            @BeanParam Parameters parameters,
            @RestForm @Nullable FileUpload orders,
            @RestForm @Nullable FileUpload vehicles)
            throws IOException {
        if (orders == null) {
            throw new Refusal(
                    400,
                    "The form has no file (orders).\nMaybe send it as with: curl -F orders=@orders.csv -F vehicles=@vehicles.csv");
        }
        return submit(
                parameters,
                new Upload(
                        Files.readAllBytes(orders.uploadedFile()),
                        vehicles == null ? null : Files.readAllBytes(vehicles.uploadedFile())));
    }

    private Response submit(Parameters given, Upload upload) {
        SolveOptions options = new SolveOptions(
                given.name,
                SolveOptions.limitOf(given.time, settings.defaultTime(), settings.maxTime()),
                given.objectives,
                SolveOptions.flagOf("lenient", given.lenient),
                SolveOptions.speedOf(given.speed),
                SolveOptions.timeOf("margin", given.margin));
        Dispatcher.Accepted accepted = dispatcher.submit(options, upload, false);
        return Response.accepted(accepted)
                .header("Location", "/route-plans/" + accepted.id())
                .build();
    }

    @GET
    @Operation(summary = "List the jobs, newest first")
    public RestResponse<List<JobReports.Listed>> list(
            @RestQuery @Parameter(schema = @Schema(type = SchemaType.INTEGER)) @Nullable String limit,
            @RestQuery @Nullable String after) {
        if (limit != null && !(limit.matches("[1-9]\\d{0,8}") && Integer.parseInt(limit) <= LONGEST_PAGE)) {
            throw Refusal.badValue("limit", limit, "must be a whole number from 1 to " + LONGEST_PAGE, "write 100");
        }
        int length = limit == null ? Integer.MAX_VALUE - 1 : Integer.parseInt(limit);
        List<JobReports.Listed> jobs = reports.list(after, length + 1);
        if (jobs.size() <= length) {
            return RestResponse.ok(jobs);
        }
        return RestResponse.ResponseBuilder.ok(jobs.subList(0, length))
                .header(
                        "Link",
                        "</route-plans?limit=%d&after=%s>; rel=\"next\""
                                .formatted(length, jobs.get(length - 1).id()))
                .build();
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
    public Multi<JobEvent> events(@RestPath String id, RoutingContext call) {
        // Refuses an unknown id while there is still a status code to send.
        reports.progress(id);
        keepAlive.during(call);
        return reports.events(id);
    }

    @GET
    @Path("{id}/plan")
    @Produces({MediaType.APPLICATION_JSON, GEO_JSON, MediaType.TEXT_PLAIN, CSV, XLSX})
    @Operation(summary = "Download the best plan as json, geojson, sol, csv or xlsx")
    public Response plan(
            @RestPath String id,
            @RestQuery @DefaultValue("json") String format,
            @RestQuery @Parameter(schema = @Schema(type = SchemaType.BOOLEAN)) @Nullable String geometry) {
        if (reports.progress(id).vehicles() == null) {
            throw new Refusal(
                    409, "The route plan (" + id + ") has no plan yet.\nMaybe wait, if it is queued or solving.");
        }
        JobState state = dispatcher.state(id);
        return download(state, state.plan(), format, geometry);
    }

    @GET
    @Path("{id}/front")
    @Operation(summary = "The values of the Pareto front's plans")
    public Front front(@RestPath String id) {
        JobState state = dispatcher.state(id);
        List<Criterion> criteria = state.front().criteria();
        Units units = state.instance().units();
        return new Front(
                criteria.stream().map(Criterion::label).toList(),
                state.front().members().stream()
                        .map(member -> new FrontPlan(IntStream.range(0, criteria.size())
                                .mapToObj(i -> units.of(
                                        criteria.get(i), member.values().get(i)))
                                .toList()))
                        .toList());
    }

    @GET
    @Path("{id}/front/{index}")
    @Produces({MediaType.APPLICATION_JSON, GEO_JSON, MediaType.TEXT_PLAIN, CSV, XLSX})
    @Operation(summary = "Download a plan of the front as json, geojson, sol, csv or xlsx")
    public Response frontPlan(
            @RestPath String id,
            @RestPath int index,
            @RestQuery @DefaultValue("json") String format,
            @RestQuery @Parameter(schema = @Schema(type = SchemaType.BOOLEAN)) @Nullable String geometry) {
        JobState state = dispatcher.state(id);
        List<ParetoFront.Member> members = state.front().members();
        if (index < 0 || index >= members.size()) {
            throw new Refusal(
                    404,
                    "The front has no plan (%d).\nMaybe count its %d plans from 0.".formatted(index, members.size()));
        }
        return download(state, members.get(index).plan(), format, geometry);
    }

    @GET
    @Path("{id}/view")
    @Operation(summary = "What the page shows; its fields may change in any release")
    public Response view(@RestPath String id) {
        JobState state = dispatcher.state(id);
        return Response.ok(ReportData.of(state.instance(), state.plan(), state.front(), state.convergence()))
                .build();
    }

    @GET
    @Path("{id}/backdrop")
    @Operation(summary = "The street map of the page; its fields may change in any release")
    public Response backdrop(@RestPath String id) {
        return Response.ok(Backdrop.of(
                        dispatcher.state(id).instance(),
                        settings.tiles().map(Tiles::of).orElse(null)))
                .build();
    }

    private static Response download(JobState state, Plan plan, String format, @Nullable String geometry) {
        boolean withLines = geometry == null ? state.asksForGeometry() : SolveOptions.flagOf("geometry", geometry);
        String extension = format.toLowerCase(Locale.ROOT);
        Response.ResponseBuilder answer = switch (extension) {
            case "json" -> Response.ok(state.json(plan, withLines), MediaType.APPLICATION_JSON);
            case "geojson" -> Response.ok(state.geoJson(plan), GEO_JSON);
            case "sol" -> Response.ok(state.sol(plan), "text/plain;charset=UTF-8");
            case "csv" -> Response.ok(PlanFiles.toCsv(state.instance(), plan), CSV + ";charset=UTF-8");
            case "xlsx" -> Response.ok(PlanFiles.toXlsx(state.instance(), plan), XLSX);
            default ->
                throw Refusal.badValue(
                        "format",
                        format,
                        "must be json or sol, csv or xlsx for a spreadsheet, or geojson for a map",
                        "leave it out");
        };
        String name = state.instance().name().replaceAll("[^\\w.-]", "_");
        return answer.header("Content-Disposition", "attachment; filename=\"" + name + "." + extension + "\"")
                .build();
    }
}
