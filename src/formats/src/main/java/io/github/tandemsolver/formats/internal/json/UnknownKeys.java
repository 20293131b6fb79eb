package io.github.tandemsolver.formats.internal.json;

import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Spelling;
import io.github.tandemsolver.formats.internal.io.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells an app's own keys, which get one warning together, from misspellings of Tandem's, which are refused. */
final class UnknownKeys {
    private static final int MOST_NAMED = 8;

    private final Source source;
    private final Set<String> own = new LinkedHashSet<>();
    private String firstPlace = "";

    UnknownKeys(Source source) {
        this.source = source;
    }

    /** @param missing the known keys that the object doesn't have, since only those can have been meant */
    void judge(String key, JsonValue value, List<String> missing) {
        String meant = missing.stream()
                .filter(known -> Spelling.isMisspelling(key, known))
                .findFirst()
                .orElse(null);
        if (meant == null) {
            firstPlace = own.isEmpty() ? value.place() : firstPlace;
            if (own.size() <= MOST_NAMED) {
                own.add(Words.quote(key));
            }
            return;
        }
        String fault = "The key (" + Words.quote(key) + ") is unknown";
        if (!source.isLenient()) {
            throw value.error(
                    fault + ".",
                    "you meant (" + meant + ")" + (source.dialect().isService() ? "" : "; --lenient ignores the key"));
        }
        value.warn(fault + " and is ignored. Maybe you meant (" + meant + ").");
    }

    void warn() {
        if (!own.isEmpty()) {
            String names = own.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                    + (own.size() > MOST_NAMED ? " and more" : "");
            source.warn(
                    "own keys",
                    firstPlace,
                    own.size() == 1
                            ? "The key (" + names + ") is unknown and is ignored."
                            : "The keys (" + names + ") are unknown and are ignored.");
        }
    }
}
