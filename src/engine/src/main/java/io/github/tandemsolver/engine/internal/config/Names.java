package io.github.tandemsolver.engine.internal.config;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks up what users choose by name. */
public final class Names {
    private Names() {}

    /** Ignores letter case, and takes an underscore for a hyphen. */
    public static <T> T find(String kind, String name, List<T> choices, Function<T, String> nameOf) {
        String wanted = name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        return choices.stream()
                .filter(choice -> nameOf.apply(choice).equals(wanted))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no %s (%s).\nMaybe use one of: %s."
                        .formatted(kind, name, choices.stream().map(nameOf).collect(Collectors.joining(", ")))));
    }

    /** The parts of a list with commas. */
    public static List<String> split(String names) {
        return Stream.of(names.split(",", -1)).map(String::strip).toList();
    }
}
