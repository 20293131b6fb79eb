package io.github.tandemsolver.quarkus.deployment.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.tandemsolver.chained.api.RoutePlan;
import io.github.tandemsolver.engine.testing.Ports;
import io.quarkus.test.QuarkusDevModeTest;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DevModeTest {
    private static final int PORT = Ports.free();

    @RegisterExtension
    static final QuarkusDevModeTest APP = new QuarkusDevModeTest()
            .withApplicationRoot(jar -> jar.addClasses(Samples.class, Line.class)
                    .addAsResource(new StringAsset("""
                            quarkus.http.port=%d
                            quarkus.tandem.algorithm=default
                            quarkus.timefold.solver.termination.spent-limit=500ms
                            """.formatted(PORT)), "application.properties"));

    @Path("/line")
    public static final class Line {
        @Inject
        SolverManager<RoutePlan, String> solvers;

        @Inject
        SolverConfig config;

        @GET
        public RoutePlan solve() throws Exception {
            return solvers.solve("line", RoutePlan.of(Samples.line())).getFinalBestSolution();
        }

        @GET
        @Path("/properties")
        public String properties() {
            return Samples.movesOf(config.getPhaseConfigList().get(1))
                    .getMoveIteratorFactoryCustomProperties()
                    .toString();
        }
    }

    @Test
    void aChangedPropertyAppliesToTheNextRequest() throws IOException {
        assertThat(get("/line")).contains("[0]hard/[0/-1/-1/-80]soft");
        assertThat(get("/line/properties")).contains("algorithm=default", "timeHint=PT0.48S");
        APP.modifyResourceFile(
                "application.properties",
                text -> text.replace("=default", "=gga").replace("500ms", "250ms"));
        assertThat(get("/line/properties")).contains("algorithm=gga", "timeHint=PT0.24S");
        assertThat(get("/line")).contains("[0]hard/[0/-1/-1/-80]soft");
    }

    private static String get(String path) throws IOException {
        try (InputStream body =
                URI.create("http://localhost:" + PORT + path).toURL().openStream()) {
            return new String(body.readAllBytes(), UTF_8);
        }
    }
}
