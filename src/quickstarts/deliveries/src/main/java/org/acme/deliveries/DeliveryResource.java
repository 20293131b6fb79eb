package org.acme.deliveries;

import ai.timefold.solver.core.api.solver.SolverManager;
import io.github.tandemsolver.engine.api.Plan;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import java.util.concurrent.ExecutionException;

@Path("/deliveries")
public class DeliveryResource {
    public record Result(String score, Plan plan) {}

    @Inject
    SolverManager<DeliveryDay, UUID> solvers;

    /** Plans a random day. */
    @POST
    @Path("/demo")
    public Result demo(
            @QueryParam("visits") @DefaultValue("100") int visits,
            @QueryParam("trucks") @DefaultValue("8") int trucks,
            @QueryParam("seed") @DefaultValue("1") long seed)
            throws InterruptedException, ExecutionException {
        DeliveryDay solved = solvers.solve(UUID.randomUUID(), DemoDays.of(visits, trucks, seed))
                .getFinalBestSolution();
        return new Result(solved.getScore().toString(), solved.toPlan());
    }
}
