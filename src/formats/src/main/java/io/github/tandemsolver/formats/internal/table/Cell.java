package io.github.tandemsolver.formats.internal.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a cell shows. A workbook's times and dates are text here, as {@code 08:30} and {@code 2026-03-02 08:30}.
 *
 * @param isNumber whether a workbook stores it as a number, so that its text has a decimal point in any country
 */
public record Cell(String text, boolean isNumber) {
    public static final Cell EMPTY = new Cell("", false);

    private static final Pattern INVISIBLE = Pattern.compile("\\e\\[[\\d;]*m|[\\p{Cc}\\u200b\\ufeff&&[^\\n\\t]]");

    /** Typed text, without what cannot be seen. The same letters always get the same characters. */
    public static Cell of(String typed) {
        String visible =
                INVISIBLE.matcher(typed.replace('\u00a0', ' ')).replaceAll("").strip();
        return visible.isEmpty() ? EMPTY : new Cell(Normalizer.normalize(visible, Normalizer.Form.NFC), false);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** For comparing and parsing: in lower case, on one line, and with plain forms of wide letters and of dashes. */
    public String plain() {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\u2010-\\u2015\\u2212]", "-")
                .replaceAll("\\s+", " ");
    }
}
