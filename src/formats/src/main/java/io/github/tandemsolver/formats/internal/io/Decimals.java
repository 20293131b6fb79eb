package io.github.tandemsolver.formats.internal.io;

import io.github.tandemsolver.engine.api.Request;
import java.math.BigDecimal;

/** Reads decimal numbers, and finds the powers of ten that turn them into the engine's whole numbers. */
public final class Decimals {
    public static final long FINEST_SCALE = 1_000_000_000;

    private static final int EXACT_DIGITS = 15;
    private static final int LONGEST_NUMBER = 64;

    private Decimals() {}

    /** NaN if the characters are no number. */
    public static double parse(char[] text, int start, int end) {
        if (end - start > EXACT_DIGITS) {
            return parseUnusual(text, start, end);
        }
        long value = 0;
        for (int at = start; at < end; at++) {
            int digit = text[at] - '0';
            if (digit < 0 || digit > 9) {
                return parseUnusual(text, start, end);
            }
            value = 10 * value + digit;
        }
        return (double) value;
    }

    /** The smallest power of ten that makes every value whole, or else the finest scale. */
    public static long exactScale(double... values) {
        long scale = 1;
        for (double value : values) {
            while (scale < FINEST_SCALE && Math.rint(value * scale) / scale != value) {
                scale *= 10;
            }
        }
        return scale;
    }

    /** The given scale, or a coarser one with a warning if a sum of this size would overflow. */
    public static long fitting(Source source, String what, long wanted, double largestSum) {
        long scale = wanted;
        while (scale > 1 && largestSum * scale > (double) Request.NO_LIMIT) {
            scale /= 10;
        }
        if (scale < wanted) {
            source.warn("The " + what + " are so large that they are rounded to steps of " + Words.number(1.0 / scale)
                    + ".");
        }
        return scale;
    }

    /** Only a limit can be too large for its scale, and then it limits nothing. */
    public static long scaled(double value, long scale) {
        return Math.min(Math.round(value * scale), Request.NO_LIMIT);
    }

    /** Unlike {@link Double#parseDouble}, BigDecimal refuses the likes of "NaN" and "1d". */
    private static double parseUnusual(char[] text, int start, int end) {
        if (end - start > LONGEST_NUMBER) {
            return Double.NaN;
        }
        try {
            return new BigDecimal(new String(text, start, end - start).replace('\u2212', '-')).doubleValue();
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
