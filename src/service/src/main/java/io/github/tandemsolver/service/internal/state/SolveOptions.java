package io.github.tandemsolver.service.internal.state;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.formats.api.ReadOptions;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.phase.api.Evolution;
import io.github.tandemsolver.service.internal.Refusal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a job is to be read and solved.
 *
 * @param objectives as the caller gave them; empty if no front is searched for
 * @param speed in km/h, for straight lines in JSON without matrices; null for the roads, or else each profile's own
 * @param margin the safety margin in the file's unit of time; null for the file's own
 */
public record SolveOptions(
        String name,
        Duration limit,
        String objectives,
        boolean lenient,
        @Nullable Double speed,
        @Nullable Double margin) {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}(?:\\.\\d{1,20})?");
    private static final int LONGEST_NAME = 200;
    private static final Pattern TIME = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) *(ms|s|m|h|)");
    private static final Map<String, Integer> MILLIS =
            Map.of("ms", 1, "s", 1_000, "", 1_000, "m", 60_000, "h", 3_600_000);

    public SolveOptions {
        if (name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw Refusal.badValue(
                    "name", name, "must be one line of at most " + LONGEST_NAME + " characters", "shorten it");
        }
        criteriaOf(objectives);
    }

    /** Reads {@code 500ms}, {@code 10s}, {@code 1.5m} or {@code 2h}. A bare number is seconds. */
    public static Duration limitOf(@Nullable String text, Duration byDefault, Duration longest) {
        if (text == null) {
            return Collections.min(List.of(byDefault, longest));
        }
        Matcher parts = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw Refusal.badValue("time", text, "must be a duration", "write it as 500ms, 10s, 2m or 1h");
        }
        long millis = Math.round(Double.parseDouble(parts.group(1)) * requireNonNull(MILLIS.get(parts.group(2))));
        if (millis < 1 || millis > longest.toMillis()) {
            throw Refusal.badValue(
                    "time",
                    text,
                    "must be between 1ms and " + Words.number(longest.toMillis() / 1000.0) + "s",
                    "change it, or raise tandem.service.max-time");
        }
        return Duration.ofMillis(millis);
    }

    public static @Nullable Double speedOf(@Nullable String text) {
        if (text == null) {
            return null;
        }
        if (!NUMBER.matcher(text.strip()).matches()) {
            throw Refusal.badValue("speed", text, "must be a positive number", "give it in km/h, as in 32.5");
        }
        return Double.parseDouble(text.strip());
    }

    /** A time or a duration in the job's units; null if it isn't given. */
    public static @Nullable Double timeOf(String name, @Nullable String text) {
        if (text != null && !text.strip().matches("\\d{1,15}(?:\\.\\d{1,20})?")) {
            throw Refusal.badValue(
                    "value of " + name, text, "must be a number", "give it in the job's unit of time, as in 300");
        }
        return text == null ? null : Double.valueOf(text.strip());
    }

    public static boolean flagOf(String name, String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default ->
                throw Refusal.badValue("value of " + name, text, "must be true or false", "write one of the two");
        };
    }

    ReadOptions readOptions() {
        ReadOptions reading = ReadOptions.defaults().withLenient(lenient);
        reading = speed == null ? reading : reading.withSpeed(speed);
        return margin == null ? reading : reading.withSafetyMargin(margin);
    }

    /** The search for the front; empty if none is asked for. */
    public Optional<Evolution> frontSearch() {
        return objectives.isEmpty()
                ? Optional.empty()
                : Optional.of(Evolution.defaults().withObjectives(criteriaOf(objectives)));
    }

    private static Criterion[] criteriaOf(String objectives) {
        if (objectives.isEmpty() || objectives.equals("default")) {
            return new Criterion[0];
        }
        List<Criterion> criteria;
        try {
            criteria = Stream.of(objectives.split(",", -1))
                    .map(label -> Criterion.ofLabel(label.strip()))
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, String.valueOf(e.getMessage()));
        }
        if (criteria.size() < 2 || Set.copyOf(criteria).size() < criteria.size()) {
            throw Refusal.badValue(
                    "list of objectives", objectives, "must name two or more, each once", "write vehicles,distance");
        }
        return criteria.toArray(Criterion[]::new);
    }
}
