package io.github.tandemsolver.formats.internal.json;

import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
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
                .filter(known -> isMisspelling(key, known))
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

    /** Short words get less leeway, because another word is often a letter or two away: "uid", "delivered". */
    static boolean isMisspelling(String written, String known) {
        String one = letters(written);
        String other = letters(known);
        int shorter = Math.min(one.length(), other.length());
        // Many apps keep a price with their jobs.
        if (Math.abs(one.length() - other.length()) > 2 || one.equals("price")) {
            return false;
        }
        return (shorter >= 3 && other.startsWith(one))
                || one.replaceFirst("ies$", "y").equals(other)
                || typingErrors(one, other) <= (shorter < 4 ? 0 : shorter < 10 ? 1 : 2);
    }

    private static String letters(String key) {
        return key.toLowerCase(Locale.ROOT).replaceAll("[\\s_.-]", "");
    }

    /** Letters added, left out, replaced, or swapped with their neighbour. */
    private static int typingErrors(String one, String other) {
        int[][] errors = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    errors[i][j] = i + j;
                    continue;
                }
                errors[i][j] = Math.min(
                        1 + Math.min(errors[i - 1][j], errors[i][j - 1]),
                        errors[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1));
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    errors[i][j] = Math.min(errors[i][j], 1 + errors[i - 2][j - 2]);
                }
            }
        }
        return errors[one.length()][other.length()];
    }
}
