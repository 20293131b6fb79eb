package io.github.tandemsolver.quarkus.deployment.internal;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverManager;
import io.github.tandemsolver.chained.api.RoutePlan;
import io.github.tandemsolver.list.api.ListRoutePlan;
import io.quarkus.test.QuarkusUnitTest;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TwoModelsTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withApplicationRoot(jar -> jar.addClass(Samples.class)
                    .addAsResource(xml("chained", "RoutePlan", "Standstill", "Visit", "ChainedConstraints"), "a.xml")
                    .addAsResource(
                            xml("list", "ListRoutePlan", "VehicleRoute", "ListVisit", "ListConstraints"), "b.xml"))
            .overrideConfigKey("quarkus.tandem.a.model", "chained")
            .overrideConfigKey("quarkus.tandem.b.model", "list")
            .overrideConfigKey("quarkus.timefold.solver.a.solver-config-xml", "a.xml")
            .overrideConfigKey("quarkus.timefold.solver.b.solver-config-xml", "b.xml");

    @Inject
    @Named("a")
    SolverManager<RoutePlan, String> chained;

    @Inject
    @Named("b")
    SolverManager<ListRoutePlan, String> list;

    @Test
    void eachSolverHasItsModel() throws Exception {
        assertThat(chained.solve("line", RoutePlan.of(Samples.line()))
                        .getFinalBestSolution()
                        .getScore())
                .hasToString("[0]hard/[0/-1/-1/-80]soft");
        assertThat(list.solve("line", ListRoutePlan.of(Samples.line()))
                        .getFinalBestSolution()
                        .getScore())
                .hasToString("[0]hard/[0/-1/-1/-80]soft");
    }

    private static StringAsset xml(String model, String solution, String route, String visit, String constraints) {
        return new StringAsset(
                """
                <solver xmlns="https://timefold.ai/xsd/solver">
                  <solutionClass>%1$s.%2$s</solutionClass>
                  <entityClass>%1$s.%3$s</entityClass>
                  <entityClass>%1$s.%4$s</entityClass>
                  <domainAccessType>REFLECTION</domainAccessType>
                  <scoreDirectorFactory><constraintProviderClass>%1$s.%5$s</constraintProviderClass></scoreDirectorFactory>
                  <termination><spentLimit>PT0.3S</spentLimit></termination>
                </solver>""".formatted("io.github.tandemsolver." + model + ".api", solution, route, visit, constraints));
    }
}
