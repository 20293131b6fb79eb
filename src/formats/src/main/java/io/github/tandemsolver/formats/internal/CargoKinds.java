package io.github.tandemsolver.formats.internal;

import io.github.tandemsolver.engine.internal.progress.RequestFields;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The lists of a file's {@code incompatible}. Kinds are compared without regard to letter case and surrounding spaces. */
public final class CargoKinds {
    public static final CargoKinds NONE = new CargoKinds(List.of());

    private final Map<String, Set<String>> rivals = new HashMap<>();

    public CargoKinds(List<List<String>> lists) {
        for (List<String> list : lists) {
            List<String> kinds = list.stream().map(CargoKinds::normal).toList();
            kinds.forEach(kind -> kinds.stream()
                    .filter(other -> !other.equals(kind))
                    .forEach(rivals.computeIfAbsent(kind, first -> new HashSet<>())::add));
        }
    }

    public void describe(RequestFields request, String written) {
        request.cargo = written.isBlank() ? null : normal(written);
        request.apartFrom = rivals.getOrDefault(normal(written), Set.of());
    }

    public static String normal(String kind) {
        return kind.strip().toLowerCase(Locale.ROOT);
    }
}
