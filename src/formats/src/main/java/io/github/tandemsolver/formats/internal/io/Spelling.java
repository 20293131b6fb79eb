package io.github.tandemsolver.formats.internal.io;

import java.util.Locale;

/** Tells a typing error in a key or header from another word. */
public final class Spelling {
    private Spelling() {}

    /** Short words get less leeway, because another word is often a letter or two away: "uid", "delivered". */
    public static boolean isMisspelling(String written, String known) {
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
