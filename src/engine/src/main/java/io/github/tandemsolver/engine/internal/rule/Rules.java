package io.github.tandemsolver.engine.internal.rule;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Rule;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the class of each {@link Rule} by its name: {@code MAX_STOPS} is {@code MaxStopsRule}. */
public final class Rules {
    private static final Map<Rule, RoutingRule> BY_ID =
            Stream.of(Rule.values()).collect(Collectors.toMap(id -> id, Rules::create));

    public static final List<RoutingRule> ALL = Stream.of(Rule.values())
            .map(Rules::of)
            .sorted(Comparator.comparing(rule -> rule.stage))
            .toList();
    public static final List<RouteLimit> LIMITS = ALL.stream()
            .filter(RouteLimit.class::isInstance)
            .map(RouteLimit.class::cast)
            .toList();

    private Rules() {}

    public static RoutingRule of(Rule id) {
        return requireNonNull(BY_ID.get(id));
    }

    private static RoutingRule create(Rule id) {
        String name = Stream.of(id.name().replaceFirst("_RULE$", "").split("_", -1))
                .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining("", Rules.class.getPackageName() + ".", "Rule"));
        try {
            return Class.forName(name)
                    .asSubclass(RoutingRule.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The rule (%s) needs the class %s.".formatted(id, name), e);
        }
    }
}
