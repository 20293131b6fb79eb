package io.github.tandemsolver.service.internal.http;

import io.github.tandemsolver.formats.internal.io.Dialect;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.vroom.ExpressOptions;
import io.github.tandemsolver.service.internal.Refusal;
import io.github.tandemsolver.service.internal.ServiceConfig;
import io.github.tandemsolver.service.internal.job.Dispatcher;
import io.github.tandemsolver.service.internal.state.JobState;
import io.github.tandemsolver.service.internal.state.SolveOptions;
import io.github.tandemsolver.service.internal.state.Status;
import io.github.tandemsolver.service.internal.state.Upload;
import io.github.tandemsolver.service.internal.store.Database;
import io.github.tandemsolver.service.internal.store.JobReports;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Answers as vroom-express does. The call is a job like any other, and waits in the same queue. */
@Path("/")
public final class VroomResource {
    private static final String NAME = "vroom";

    private final Dispatcher dispatcher;
    private final JobReports reports;
    private final ServiceConfig settings;
    private final KeepAlive keepAlive;
    private final Database database;

    VroomResource(
            Dispatcher dispatcher, JobReports reports, ServiceConfig settings, KeepAlive keepAlive, Database database) {
        this.keepAlive = keepAlive;
        this.database = database;
        this.dispatcher = dispatcher;
        this.reports = reports;
        this.settings = settings;
    }

    @GET
    @Path("health")
    @Operation(summary = "Answer with 200 and no body while the service can take jobs")
    public Response health() {
        database.ping();
        return Response.ok().build();
    }

    @POST
    @Blocking
    @Consumes(MediaType.WILDCARD)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Solve VROOM's JSON, and answer with the plan")
    @APIResponse(
            responseCode = "200",
            description = "VROOM's output",
            content = @Content(schema = @Schema(type = SchemaType.OBJECT)))
    public Uni<String> solve(
            @RestQuery @Parameter(schema = @Schema(type = SchemaType.NUMBER)) @Nullable String speed,
            RoutingContext call,
            byte[] input) {
        long began = System.nanoTime();
        Duration limit = ExpressOptions.limit(new Source(NAME, true, Dialect.SERVICE), new ByteArrayInputStream(input))
                .orElse(settings.vroomTime());
        // Lenient, because VROOM passes over keys that it doesn't know.
        SolveOptions options = new SolveOptions(
                NAME, Collections.min(List.of(limit, settings.maxTime())), "", true, SolveOptions.speedOf(speed), null);
        Dispatcher.Accepted accepted = dispatcher.submit(options, new Upload(input, null), true);
        String id = accepted.id();
        keepAlive.during(call);
        long loading = Duration.ofNanos(System.nanoTime() - began).toMillis();
        // Events alone would come up to a tenth of a second late.
        return Uni.createFrom()
                .completionStage(dispatcher.whenIdle(id))
                .chain(() -> reports.events(id).collect().last())
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(last -> withTimes(withWarnings(planOf(accepted), accepted.warnings()), loading, last.millis()));
    }

    /** The times are no part of the stored plan, which is the same whenever it is written. */
    public static String withTimes(String plan, long loading, long solving) {
        return plan.replaceFirst(
                "\"summary\": \\{",
                "$0\n    \"computing_times\": {\"loading\": %d, \"solving\": %d, \"routing\": 0},"
                        .formatted(loading, solving));
    }

    private static String withWarnings(String plan, List<String> warnings) {
        return warnings.isEmpty()
                ? plan
                : plan.replaceFirst(
                        "\n}\\s*$", Matcher.quoteReplacement(",\n  \"warnings\": " + Json.encode(warnings) + "\n}\n"));
    }

    private String planOf(Dispatcher.Accepted job) {
        JobReports.State state = reports.state(job.id());
        String plan = state.plan();
        if (plan == null || state.status() == Status.FAILED) {
            throw new Refusal(
                    500,
                    "The route plan (%s) ended as %s.\nMaybe see the service's log."
                            .formatted(state.id(), state.status().label()));
        }
        if (!job.asksForGeometry()) {
            return plan;
        }
        JobState solved = dispatcher.state(job.id());
        return solved.json(solved.plan(), true);
    }
}
