package io.github.tandemsolver.cli;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.tandemsolver.benchmark.internal.ConfigXml;
import io.github.tandemsolver.formats.api.InputException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The file of {@code --config}. Each method throws an {@link InputException} if the file does not fit. */
final class SolverFile {
    private final Path path;
    private final SolverConfig given;

    SolverFile(Path path) {
        this.path = path;
        byte[] xml = ConfigXml.read(path);
        given = blaming(() -> SolverConfig.createFromXmlReader(
                ConfigXml.checked(xml, SolverConfig.class, SolverConfig.XML_NAMESPACE)));
    }

    boolean hasPhases() {
        return given.getPhaseConfigList() != null;
    }

    private boolean hasTermination() {
        return given.getTerminationConfig() != null;
    }

    /** The model whose classes it names, or else the one that was asked for. */
    @Nullable
    ModelName model(@Nullable ModelName asked) {
        List<ModelName> named = Stream.of(ModelName.values())
                .filter(name -> name == asked || name.appearsIn(given))
                .toList();
        if (named.size() > 1) {
            throw new InputException(path
                    + (asked == null
                            ? ": The configuration has classes of both models.\nMaybe keep those of one."
                            : ": The configuration has classes of another model than --model (" + asked
                                    + ").\nMaybe leave out --model."));
        }
        return named.isEmpty() ? null : named.get(0);
    }

    /** Scripts pass {@code --threads} to every solve, so that alone only draws a warning. */
    void refuseBesidePhases(List<String> searchFlags, PrintWriter warnings) {
        if (!hasPhases() || searchFlags.isEmpty()) {
            return;
        }
        String message =
                path + ": The configuration has phases of its own, on which " + String.join(" and ", searchFlags)
                        + " can have no effect.\nMaybe set the phase's properties in the file instead.";
        if (!searchFlags.equals(List.of("--threads"))) {
            throw new InputException(message);
        }
        warnings.println(message);
    }

    /**
     * With what it leaves out taken from the defaults.
     *
     * @param endGiven whether flags replace its own termination
     * @param plainEnd the termination for phases of its own
     * @param openEnded has the phases to go with a termination of its own
     */
    SolverConfig completed(
            SolverConfig defaults, boolean endGiven, TerminationConfig plainEnd, SolverConfig openEnded) {
        SolverConfig config = new SolverConfig(given);
        Class<?> solutionClass = requireNonNull(defaults.getSolutionClass());
        if (config.getSolutionClass() == null) {
            config.withSolutionClass(solutionClass);
        } else if (!solutionClass.equals(config.getSolutionClass())) {
            throw new InputException(path + ": The solutionClass ("
                    + config.getSolutionClass().getName()
                    + ") must be that of one of Tandem's models for this kind of instance.\nMaybe leave it out.");
        }
        if (config.getEntityClassList() == null) {
            config.setEntityClassList(defaults.getEntityClassList());
        }
        if (config.getScoreDirectorFactoryConfig() == null) {
            config.setScoreDirectorFactoryConfig(defaults.getScoreDirectorFactoryConfig());
        }
        boolean timed = endGiven || !hasTermination();
        if (!hasPhases()) {
            config.setPhaseConfigList((timed ? defaults : openEnded).getPhaseConfigList());
        }
        if (timed) { // The default solver's termination waits for scores, which a user's phase may never ask for.
            config.setTerminationConfig(hasPhases() ? plainEnd : defaults.getTerminationConfig());
        }
        return config;
    }

    /** Some faults, such as a phase for another model, show only when the solver is built or runs. */
    <T> T blaming(Supplier<T> use) {
        try {
            return use.get();
        } catch (IllegalArgumentException
                | IllegalStateException
                | UnsupportedOperationException
                | ClassCastException
                | NoSuchElementException fault) {
            throw new InputException(
                    path + ": The solver configuration cannot be used.\n" + ConfigXml.messagesOf(fault)
                            + "\nMaybe compare it with those in docs/configuration.md, or docs/electric.md for electric instances.");
        }
    }
}
