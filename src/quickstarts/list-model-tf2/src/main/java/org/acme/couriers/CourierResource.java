package org.acme.couriers;

import ai.timefold.solver.core.api.solver.SolverManager;
import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.list.api.ListRoutePlan;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import java.util.concurrent.ExecutionException;

@Path("/couriers")
public class CourierResource {
    @Inject
    SolverManager<ListRoutePlan> solvers;

    @POST
    public ListRoutePlan plan() throws InterruptedException, ExecutionException {
        long[][] minutes = {{0, 10, 20}, {10, 0, 15}, {20, 15, 0}};
        Problem problem = Problem.builder()
                .vehicle(Vehicle.builder("bike", Travel.of(Matrix.of(minutes)))
                        .depot(0)
                        .build())
                .request(Request.pair(Stop.at("bakery", 1), Stop.at("cafe", 2).window(0, 60))
                        .build())
                .build();
        return solvers.solve(UUID.randomUUID(), ListRoutePlan.of(problem)).getFinalBestSolution();
    }
}
