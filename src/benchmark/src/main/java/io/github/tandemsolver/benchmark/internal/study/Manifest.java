package io.github.tandemsolver.benchmark.internal.study;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.benchmark.internal.Subject;
import io.github.tandemsolver.formats.api.InputException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What all runs in a study's folder have in common, and their instances. Stored as {@code study.json}. */
public record Manifest(int format, String study, Protocol protocol, List<Subject> instances) {
    public Manifest {
        requireNonNull(study);
        requireNonNull(protocol);
        instances = List.copyOf(instances);
    }

    /** This and the other's instances. Throws an {@link InputException} if their runs must not be mixed. */
    Manifest extendedBy(Manifest other, Path folder) {
        if (!study.equals(other.study)) {
            throw refusal(folder, "It holds another study (" + study + ")", "");
        }
        if (!protocol.equals(other.protocol)) {
            boolean isTimed = !protocol.countsGenerations() && !other.protocol.countsGenerations();
            throw isTimed
                    ? refusal(
                            folder,
                            "Its runs had another --time (%dms, not %dms)"
                                    .formatted(protocol.millis(), other.protocol.millis()),
                            "give that time, or ")
                    : refusal(
                            folder,
                            "Its runs had other limits (%s) than these (%s)"
                                    .formatted(protocol.describe(), other.protocol.describe()),
                            "give the same --protocol, --generation-limit and --time, or ");
        }
        Map<String, Subject> byName = new LinkedHashMap<>();
        instances.forEach(subject -> byName.put(subject.name(), subject));
        for (Subject subject : other.instances) {
            Subject earlier = byName.put(subject.name(), subject);
            if (earlier != null && !earlier.sha256().equals(subject.sha256())) {
                throw refusal(
                        folder,
                        "The instance (" + subject.name() + ") had other content when it was added",
                        "rename the file, or ");
            }
        }
        return new Manifest(format, study, protocol, List.copyOf(byName.values()));
    }

    static InputException refusal(Path folder, String fault, String remedy) {
        return new InputException(folder + ": " + fault + ".\nMaybe " + remedy + "choose another --out.");
    }
}
