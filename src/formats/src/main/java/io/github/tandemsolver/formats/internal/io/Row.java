package io.github.tandemsolver.formats.internal.io;

import io.github.tandemsolver.formats.api.InputException;
import java.util.Arrays;
import java.util.Locale;

/** One line, cut into fields. It makes no strings unless asked, because matrices have millions of fields. */
public final class Row {
    private final Source source;
    private final int line;
    private final char[] text;

    /** The start and the end of each field. */
    private int[] bounds = new int[8];

    private int size;

    Row(Source source, int line, char[] text) {
        this.source = source;
        this.line = line;
        this.text = text;
        for (int at = 0; at < text.length; at++) {
            if (size == 0 && text[at] == '#') {
                break;
            }
            if (!separates(text[at])) {
                at = addField(at);
            }
        }
    }

    public int size() {
        return size;
    }

    public String field(int index) {
        return new String(text, bounds[2 * index], bounds[2 * index + 1] - bounds[2 * index]);
    }

    public String text() {
        return new String(text);
    }

    public String place() {
        return "line " + line;
    }

    public boolean startsWith(String word) {
        return bounds[1] - bounds[0] == word.length() && field(0).equalsIgnoreCase(word);
    }

    public boolean is(String word) {
        return size == 1 && startsWith(word);
    }

    /** Tells data, even with a typing error in it, from titles and captions. */
    public boolean isMostlyNumbers() {
        int numbers = 0;
        for (int index = 0; index < size; index++) {
            numbers += isNumber(index) ? 1 : 0;
        }
        return 2 * numbers > size;
    }

    /** The first field in capitals, as keywords are compared. */
    public String keyword() {
        return field(0).toUpperCase(Locale.ROOT);
    }

    public boolean beginsSection() {
        return size == 1 && keyword().endsWith("_SECTION");
    }

    public boolean isNumber(int index) {
        return !Double.isNaN(parse(index));
    }

    public InputException error(String fault, String remedy) {
        return source.error(place(), fault, remedy);
    }

    public Row requireSize(int expected, String columns) {
        if (size != expected) {
            throw error(
                    "The row (" + Words.quote(text().strip().replace('\t', ' ')) + ") has " + size
                            + " values, but needs " + expected + ": " + columns + ".",
                    size < expected
                            ? "a value is missing, or the file was cut short"
                            : "remove a value, or write numbers with a decimal point and no thousands separator");
        }
        return this;
    }

    public double signed(int index, String name) {
        double value = parse(index);
        if (Double.isNaN(value)) {
            throw badValue(index, name, "must be a number", "correct a typing error");
        }
        if (Math.abs(value) > Limits.MAGNITUDE) {
            throw badValue(index, name, "is beyond the limit of 10^12", "use a coarser unit");
        }
        return value;
    }

    public double number(int index, String name) {
        double value = signed(index, name);
        if (value < 0) {
            throw badValue(index, name, "must not be negative", "remove the sign");
        }
        return value;
    }

    public long whole(int index, String name) {
        double value = number(index, name);
        if (value != (long) value) {
            throw badValue(index, name, "must be a whole number", "round it");
        }
        return (long) value;
    }

    public InputException badValue(int index, String name, String fault, String remedy) {
        return error("The " + name + " (" + Words.quote(field(index)) + ") " + fault + ".", remedy);
    }

    private double parse(int index) {
        return Decimals.parse(text, bounds[2 * index], bounds[2 * index + 1]);
    }

    private int addField(int start) {
        int end = start + 1;
        while (end < text.length && !separates(text[end])) {
            end++;
        }
        if (2 * size == bounds.length) {
            bounds = Arrays.copyOf(bounds, 4 * size);
        }
        bounds[2 * size] = start;
        bounds[2 * size++ + 1] = end;
        return end;
    }

    private static boolean separates(char c) {
        if (c > ';') {
            return c > '~' && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b');
        }
        return c >= ':' || c <= ' ' || c == ',' || c == '"';
    }
}
