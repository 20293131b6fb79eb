package io.github.tandemsolver.formats.internal.io;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.progress.StopFields;
import java.math.BigDecimal;

/** How values appear in messages. */
public final class Words {
    private static final int LONGEST_QUOTE = 40;

    private Words() {}

    /** Text from a file, cut short and without the control characters that would act on a terminal. */
    public static String quote(String text) {
        return quote(text, LONGEST_QUOTE);
    }

    public static String quote(String text, int longest) {
        String start = text.length() > longest ? text.substring(0, longest) + "..." : text;
        return start.replaceAll("\\p{C}", "?");
    }

    public static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** As paths and stored plans name a task: {@code pickup/11}. */
    public static String nameOf(Stop stop) {
        return type(StopFields.namedKindOf(stop)) + "/" + stop.id();
    }

    /** What a driver does there. */
    public static String activity(Stop stop) {
        if (stop.isReload() || stop.kind() != Stop.Kind.SINGLE) {
            return stop.isReload() ? "reload" : type(stop.kind());
        }
        return stop.isSuppliedFromDepot() == stop.isCollectedForDepot()
                ? "stop"
                : stop.isSuppliedFromDepot() ? "delivery" : "collection";
    }

    /** VROOM's word for a kind of stop. */
    public static String type(Stop.Kind kind) {
        return switch (kind) {
            case PICKUP -> "pickup";
            case DELIVERY -> "delivery";
            case SINGLE -> "job";
        };
    }
}
