package io.github.tandemsolver.formats.internal;

import io.github.tandemsolver.engine.api.Stop;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What spreadsheets say beyond the problem.
 *
 * @param document the JSON that they were turned into, which reads as the same instance in every later release
 * @param separator for a plan in CSV
 * @param amounts the unit of each dimension, which may be empty
 * @param currency empty if no header names one
 */
public record SheetTerms(
        String document, char separator, List<String> amounts, String currency, Carried orders, Carried vehicles) {
    /** The first key of the document. */
    public static final String KEY = "tandem_sheets";

    public static final int VERSION = 1;

    private static final Pattern ADDRESS = Pattern.compile(
            "(?iu).*(addr|adres|street|stra(ß|ss)e|city|town|post(al)?[ _]?code|zip).*", Pattern.DOTALL);
    private static final Pattern OF_PICKUP =
            Pattern.compile("(?i)(pick[-_ ]?up|collection|from|origin|sender)[-_ ]*(.+)", Pattern.DOTALL);
    private static final Pattern OF_DELIVERY =
            Pattern.compile("(?i)(delivery|drop[-_ ]?off|to[-_ ]|destination|recipient).*", Pattern.DOTALL);

    /** The columns that planning doesn't use, and their values by the id of each row. */
    public record Carried(List<String> headers, Map<String, List<String>> rows) {
        /** Empty values for an order or vehicle that was added later. */
        public List<String> of(String id) {
            return rows.getOrDefault(id, Collections.nCopies(headers.size(), ""));
        }
    }

    public static boolean isAddress(String header) {
        return ADDRESS.matcher(header).matches();
    }

    /** The values of its order's other columns. A pair's row has two addresses, and each stop gets only its own. */
    public List<String> valuesOf(Stop stop) {
        List<String> values = orders.of(stop.request().last().id());
        return IntStream.range(0, values.size())
                .mapToObj(column -> concerns(orders.headers.get(column), stop) ? values.get(column) : "")
                .toList();
    }

    /** Those that are not empty, as pairs of a header and a value. */
    public List<List<String>> detailsOf(Stop stop) {
        List<String> values = valuesOf(stop);
        return IntStream.range(0, values.size())
                .filter(column -> !values.get(column).isEmpty())
                .mapToObj(column -> List.of(orders.headers.get(column), values.get(column)))
                .toList();
    }

    private boolean concerns(String header, Stop stop) {
        boolean isOfPickup = OF_PICKUP.matcher(header).matches();
        return switch (stop.kind()) {
            case SINGLE -> true;
            case DELIVERY -> !isOfPickup;
            case PICKUP ->
                stop.id().equals(stop.request().last().id())
                        && (isOfPickup
                                || !(OF_DELIVERY.matcher(header).matches()
                                        || isAddress(header)
                                        || hasTwinForPickup(header)));
        };
    }

    private boolean hasTwinForPickup(String header) {
        return orders.headers.stream()
                .map(OF_PICKUP::matcher)
                .anyMatch(twin -> twin.matches() && twin.group(2).equalsIgnoreCase(header));
    }
}
