package io.github.tandemsolver.quarkus.internal;

import io.github.tandemsolver.phase.internal.TimefoldLine;
import io.github.tandemsolver.phase.internal.TimefoldVersion;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Whose planning classes a solver uses. Tandem's go by name, because an app brings only the jar that it wants. */
public enum Model {
    CHAINED("ChainedModel"),
    LIST("ListModel"),
    OWN("");

    private final String entry;

    Model(String entry) {
        this.entry = entry;
    }

    public static Model of(Class<?> solutionClass) {
        return Stream.of(CHAINED, LIST)
                .filter(model -> model.apiPackage().equals(solutionClass.getPackageName()))
                .findAny()
                .orElse(OWN);
    }

    public String artifactId() {
        return "tandem-model-" + label() + TimefoldVersion.SUFFIX;
    }

    /** Tandem's models on this line of Timefold, the default first. */
    public static List<Model> shipped() {
        return TimefoldLine.MAJOR == 1 ? List.of(CHAINED, LIST) : List.of(LIST);
    }

    public String apiPackage() {
        return "io.github.tandemsolver." + label() + ".api";
    }

    /** The class whose static methods give the model's configurations. */
    public String entryClass() {
        return apiPackage() + "." + entry;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
