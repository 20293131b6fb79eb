package io.github.tandemsolver.quarkus.deployment.internal;

import ai.timefold.solver.quarkus.deployment.SolverConfigBuildItem;
import ai.timefold.solver.quarkus.deployment.api.ConstraintMetaModelBuildItem;
import io.github.tandemsolver.engine.internal.rule.Rules;
import io.github.tandemsolver.quarkus.internal.LatePhases;
import io.github.tandemsolver.quarkus.internal.PhaseRecipe;
import io.github.tandemsolver.quarkus.internal.RoadsConfig;
import io.github.tandemsolver.quarkus.internal.TandemConfig;
import io.quarkus.arc.deployment.AdditionalBeanBuildItem;
import io.quarkus.bootstrap.classloading.QuarkusClassLoader;
import io.quarkus.deployment.ApplicationArchive;
import io.quarkus.deployment.annotations.BuildProducer;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.annotations.Consume;
import io.quarkus.deployment.builditem.AdditionalIndexedClassesBuildItem;
import io.quarkus.deployment.builditem.ApplicationArchivesBuildItem;
import io.quarkus.deployment.builditem.CombinedIndexBuildItem;
import io.quarkus.deployment.builditem.LogCategoryBuildItem;
import io.quarkus.deployment.builditem.ObjectSubstitutionBuildItem;
import io.quarkus.deployment.builditem.nativeimage.ReflectiveClassBuildItem;
import io.quarkus.deployment.logging.LogCleanupFilterBuildItem;
import io.quarkus.deployment.metrics.MetricsCapabilityBuildItem;
import io.quarkus.deployment.pkg.builditem.CurateOutcomeBuildItem;
import io.quarkus.jackson.spi.ClassPathJacksonModuleBuildItem;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.runtime.metrics.MetricsFactory;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jboss.jandex.CompositeIndex;
import org.jboss.jandex.IndexView;

/** Shows Timefold's extension the chosen model, then adds evolution to the solvers that it configured. */
public final class TandemProcessor {

    /** The construction heuristic that is there only for recommendations would warn of its early end in each solve. */
    @BuildStep
    LogCleanupFilterBuildItem muteIdleHeuristic() {
        return new LogCleanupFilterBuildItem(
                "ai.timefold.solver.core.impl.constructionheuristic.DefaultConstructionHeuristicPhase",
                "DefaultConstructionHeuristicPhase terminated early with step count (0)");
    }

    /** The engine finds its rules by name, which a native image must be told. */
    @BuildStep
    ReflectiveClassBuildItem keepRules() {
        return ReflectiveClassBuildItem.builder(Rules.ALL.stream()
                        .map(rule -> rule.getClass().getName())
                        .toArray(String[]::new))
                .build();
    }

    /** By name, because Jackson is optional. Without it nothing consumes this item. */
    @BuildStep
    ClassPathJacksonModuleBuildItem writePlansAsJson() {
        return new ClassPathJacksonModuleBuildItem("io.github.tandemsolver.quarkus.internal.TandemJacksonModule");
    }

    /** By name, because the roads are optional. */
    @BuildStep
    void offerRoads(BuildProducer<AdditionalBeanBuildItem> beans, BuildProducer<LogCategoryBuildItem> logs) {
        if (QuarkusClassLoader.isClassPresentAtRuntime("io.github.tandemsolver.roads.api.RoadMap")) {
            beans.produce(new AdditionalBeanBuildItem("io.github.tandemsolver.quarkus.internal.RoadsProducer"));
            logs.produce(new LogCategoryBuildItem("com.graphhopper", Level.SEVERE));
            return;
        }
        for (String key : List.of(RoadsConfig.MAP, RoadsConfig.OSRM)) {
            if (ConfigProvider.getConfig().getConfigValue(key).getRawValue() != null) {
                throw new ConfigurationException(
                        "The property " + key
                                + " needs a module that the app doesn't have.\nMaybe add the dependency io.github.tandemsolver:tandem-roads.");
            }
        }
    }

    @BuildStep
    AdditionalIndexedClassesBuildItem indexModels(
            TandemConfig config, ApplicationArchivesBuildItem archives, CurateOutcomeBuildItem curated) {
        IndexView app = CompositeIndex.create(archives.getAllApplicationArchives().stream()
                .<IndexView>map(ApplicationArchive::getIndex)
                .toList());
        ModelIndex index = new ModelIndex(app, curated.getApplicationModel().getRuntimeDependencies());
        return new AdditionalIndexedClassesBuildItem(
                index.classesFor(Choices.of(config)).toArray(String[]::new));
    }

    /**
     * Changes the configurations in place, after Timefold has read them for its meta model. Quarkus writes them into the
     * app only when it has every substitution, and so after this step.
     */
    @BuildStep
    @Consume(ConstraintMetaModelBuildItem.class)
    ObjectSubstitutionBuildItem addEvolution(
            TandemConfig config,
            SolverConfigBuildItem solvers,
            CombinedIndexBuildItem index,
            Optional<MetricsCapabilityBuildItem> metrics) {
        boolean metered = metrics.filter(present -> present.metricsSupported(MetricsFactory.MICROMETER))
                .isPresent();
        if (solvers.getGeneratedGizmoClasses() != null) {
            Choices.checkNames(config, solvers.getSolverConfigMap().keySet());
            solvers.getSolverConfigMap()
                    .forEach((name, solver) -> new SolverWiring(new Choices(config, name), solver, index.getIndex())
                            .recipe(metered)
                            .ifPresent(recipe -> solver.setPhaseConfigList(new LatePhases(recipe))));
        }
        return new ObjectSubstitutionBuildItem(LatePhases.class, PhaseRecipe.class, LatePhases.Substitution.class);
    }
}
