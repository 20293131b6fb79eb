package io.github.tandemsolver.quarkus.deployment.internal;

import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import io.github.tandemsolver.quarkus.internal.Model;
import io.quarkus.maven.dependency.ResolvedDependency;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.IndexView;

/**
 * Picks the classes of Tandem's models that Timefold's extension gets to see. It refuses a second solution class or
 * constraint provider, so the models' jars have no index.
 */
final class ModelIndex {
    private static final String GROUP = "io.github.tandemsolver";

    private final IndexView app;
    private final Collection<ResolvedDependency> dependencies;

    ModelIndex(IndexView app, Collection<ResolvedDependency> dependencies) {
        this.app = app;
        this.dependencies = dependencies;
    }

    Set<String> classesFor(List<Choices> solvers) {
        boolean appScores = appHasScoreClass();
        Set<String> classes = new TreeSet<>();
        for (Model model : modelsFor(solvers)) {
            classes.addAll(apiClasses(model));
            if (appScores) {
                classes.remove(new ModelEntry(model).constraintProvider().getName());
            }
        }
        return classes;
    }

    private Set<Model> modelsFor(List<Choices> solvers) {
        Set<Model> models = EnumSet.noneOf(Model.class);
        for (Choices choices : solvers) {
            choices.model().ifPresent(model -> {
                checkPresent(model, choices.modelKey());
                models.add(model);
            });
        }
        if (models.isEmpty() && !appHasSolution()) {
            Model.shipped().stream()
                    .filter(model -> jarOf(model).isPresent())
                    .findFirst()
                    .ifPresent(models::add);
            if (models.isEmpty() && solvers.stream().anyMatch(Choices::isEnabled)) {
                throw new ConfigurationException(
                        """
                        Tandem found no planning model.
                        Maybe add the dependency %s:%s, or a @PlanningSolution class that implements RoutingSolution.""".formatted(GROUP, Model.shipped().get(0).artifactId()));
            }
        }
        models.remove(Model.OWN);
        return models;
    }

    private void checkPresent(Model model, String key) {
        if (model == Model.OWN && !appHasSolution()) {
            throw new ConfigurationException("""
                    The property %s (own) needs a @PlanningSolution class in the app.
                    Maybe remove the property, or index the jar that has the class with quarkus.index-dependency.""".formatted(key));
        }
        if (model != Model.OWN && !Model.shipped().contains(model)) {
            throw new ConfigurationException(
                    "The property %s (%s) needs Timefold 1, which alone has chained variables.\nMaybe set it to list."
                            .formatted(key, model.label()));
        }
        if (model != Model.OWN && jarOf(model).isEmpty()) {
            throw new ConfigurationException("""
                    The property %s (%s) names a model that the app doesn't have.
                    Maybe add the dependency %s:%s.""".formatted(key, model.label(), GROUP, model.artifactId()));
        }
    }

    private Set<String> apiClasses(Model model) {
        Pattern topLevel = Pattern.compile(Pattern.quote(model.apiPackage()) + "\\.\\w+\\.class");
        Set<String> classes = new TreeSet<>();
        jarOf(model).orElseThrow().getContentTree().walk(file -> {
            String name = file.getRelativePath(".");
            if (topLevel.matcher(name).matches()) {
                classes.add(name.substring(0, name.lastIndexOf('.')));
            }
        });
        return classes;
    }

    private Optional<ResolvedDependency> jarOf(Model model) {
        return dependencies.stream()
                .filter(jar ->
                        jar.getGroupId().equals(GROUP) && jar.getArtifactId().equals(model.artifactId()))
                .findAny();
    }

    private boolean appHasSolution() {
        return app.getAnnotations(PlanningSolution.class).stream()
                .anyMatch(annotation -> counts(annotation.target().asClass()));
    }

    private boolean appHasScoreClass() {
        return Stream.of(ConstraintProvider.class, EasyScoreCalculator.class, IncrementalScoreCalculator.class)
                .flatMap(type -> app.getAllKnownImplementations(type).stream())
                .anyMatch(ModelIndex::counts);
    }

    /** Timefold's extension indexes its own core as well. */
    private static boolean counts(ClassInfo type) {
        return !type.isAbstract() && !type.name().toString().startsWith("ai.timefold.solver.core.");
    }
}
