package io.github.tandemsolver.engine.internal.config;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Properties as text, read with checks whose messages name the property. Immutable. */
public record Settings(Map<String, String> values) {
    public static final Settings NONE = new Settings(Map.of());

    public Settings {
        values = Map.copyOf(values);
    }

    /** Reads {@code name=value} pairs with white space between them. */
    public static Settings of(String pairs) {
        return new Settings(Stream.of(pairs.strip().split("\\s+", -1))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }

    public Settings with(String name, Object value) {
        return over(Map.of(name, value.toString()));
    }

    /** These settings, with the given ones in their place where both have a value. */
    public Settings over(Map<String, String> stronger) {
        Map<String, String> merged = new HashMap<>(values);
        merged.putAll(stronger);
        return new Settings(merged);
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    public String text(String name) {
        return requireNonNull(values.get(name), name).strip();
    }

    public double rate(String name) {
        return read(name, Double::valueOf, rate -> rate >= 0 && rate <= 1, "a number from 0 to 1");
    }

    public int count(String name, int least, int most) {
        return read(
                name,
                Integer::valueOf,
                count -> count >= least && count <= most,
                "a whole number from " + least + " to " + most);
    }

    public Duration duration(String name) {
        return read(
                name,
                Duration::parse,
                duration -> !duration.isNegative() && duration.toDays() < 100_000,
                "an ISO 8601 duration such as PT30S");
    }

    private <T> T read(String name, Function<String, T> parse, Predicate<T> isAllowed, String expected) {
        String problem = "The %s (%s) must be %s.".formatted(name, text(name), expected);
        T value;
        try {
            value = parse.apply(text(name));
        } catch (NumberFormatException | DateTimeParseException e) {
            throw new IllegalArgumentException(problem, e);
        }
        if (!isAllowed.test(value)) {
            throw new IllegalArgumentException(problem);
        }
        return value;
    }
}
