package io.github.tandemsolver.formats.internal.plan;

import static java.util.Objects.requireNonNullElse;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.formats.api.Format;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.Notation;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.Row;
import io.github.tandemsolver.formats.internal.io.Rows;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Text;
import io.github.tandemsolver.formats.internal.io.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Plans as lines such as {@code Route 1 : 5 3 7}. Unless the vehicles are alike, the route's number is the vehicle's id.
 * An id that several stops share takes the initial of its type: {@code j5 p5 d5}. So does a reload, {@code r5}, except in VRPLIB.
 */
public final class SolFile {
    static final String RELOAD = "r";

    private static final Pattern ROUTE = Pattern.compile(
            "[\\h\"]*+route\\h*+#?\\h*+(\\d{1,20})(\\.\\d{1,9})?\\h*+:(.*)", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    private static final Pattern MEANT_AS_ROUTE =
            Pattern.compile("[\\h\"]*+route[\\h#]*+[\\d:]", Pattern.CASE_INSENSITIVE);
    private static final Pattern VISIT = Pattern.compile("([jpdr]?)(\\d{1,20})", Pattern.CASE_INSENSITIVE);
    private static final Pattern FIELD = Pattern.compile("[^\\h\\s,;\"\\x1a]+");

    private SolFile() {}

    public static String write(String name, Contents contents, Plan plan) {
        StopIndex index = new StopIndex(plan.problem());
        boolean isVrplib = contents.format() == Format.VRPLIB;
        boolean byVehicle = contents.notation().numbersRoutesByVehicle();
        StringBuilder text = new StringBuilder(isVrplib ? "" : "Instance name : " + Words.quote(name) + "\nSolution\n");
        int number = 0;
        for (Route route : isVrplib ? withIdleVehicles(plan, byVehicle) : plan.routes()) {
            String label = byVehicle ? route.vehicle().id() : Integer.toString(++number);
            text.append(isVrplib ? "Route #" + label + ":" : "Route " + label + " :");
            index.labels(route, isVrplib ? "" : RELOAD)
                    .forEach(stop -> text.append(' ').append(stop));
            text.append('\n');
        }
        if (isVrplib) {
            text.append("Cost "
                    + Words.number((double) plan.cost() / contents.scales().cost()) + "\n");
        }
        return text.toString();
    }

    /** VRPLIB's readers tell a route's vehicle by its line, and want at least one line. */
    private static List<Route> withIdleVehicles(Plan plan, boolean byVehicle) {
        if (!byVehicle && !plan.routes().isEmpty()) {
            return plan.routes();
        }
        Map<Vehicle, Route> routes = new LinkedHashMap<>();
        plan.problem().vehicles().forEach(vehicle -> routes.put(vehicle, Route.of(vehicle, List.of())));
        plan.routes().forEach(route -> routes.put(route.vehicle(), route));
        return List.copyOf(routes.values());
    }

    public static List<ListedRoute> read(Source source, Text text, Notation notation) {
        List<ListedRoute> routes = new ArrayList<>();
        boolean isPlan = false;
        int visits = 0;
        Rows rows = new Rows(source, text.reader());
        for (Row row = rows.next(); row != null; row = rows.next()) {
            Matcher route = ROUTE.matcher(row.text());
            if (route.matches()) {
                List<ListedRoute.Visit> listed = visits(row, route.group(3));
                visits += listed.size();
                if (visits > Limits.ENTRIES) {
                    throw row.error(
                            "The plan has more than the limit of " + Limits.ENTRIES + " visits.",
                            "this is another file");
                }
                if (!listed.isEmpty()) {
                    routes.add(new ListedRoute(
                            source.at(row.place()),
                            notation.numbersRoutesByVehicle()
                                    ? id(route.group(1)) + requireNonNullElse(route.group(2), "")
                                    : null,
                            listed));
                }
                isPlan = true;
            } else if (row.size() > 1 && row.startsWith("format_version")) {
                PlanVersion.check(row.field(1), row::error);
            } else if (MEANT_AS_ROUTE.matcher(row.text()).lookingAt()) {
                throw row.error(
                        "The route (" + Words.quote(row.text()) + ") lacks its number or colon.",
                        "write it as \"Route 1 : 5 3 7\"");
            }
            isPlan |= row.is("Solution");
        }
        if (!isPlan) {
            throw source.error(
                    "The file has no line such as \"Route 1 : 5 3 7\", and is not JSON.",
                    "this is not the plan. A plan in a spreadsheet cannot be read back, so save it as .json too");
        }
        return routes;
    }

    private static List<ListedRoute.Visit> visits(Row row, String list) {
        List<ListedRoute.Visit> visits = new ArrayList<>();
        for (Matcher field = FIELD.matcher(list); visits.size() <= Limits.ENTRIES && field.find(); ) {
            Matcher visit = VISIT.matcher(field.group());
            if (!visit.matches()) {
                throw row.error(
                        "The stop (" + Words.quote(field.group()) + ") must be an id.", "correct a typing error");
            }
            Stop.Kind kind = Arrays.stream(Stop.Kind.values())
                    .filter(candidate -> initial(candidate).equalsIgnoreCase(visit.group(1)))
                    .findAny()
                    .orElse(null);
            visits.add(new ListedRoute.Visit(kind, id(visit.group(2)), RELOAD.equalsIgnoreCase(visit.group(1))));
        }
        return visits;
    }

    /** Drops leading zeros. */
    private static String id(String digits) {
        return new BigInteger(digits).toString();
    }

    static String initial(Stop.Kind kind) {
        return Words.type(kind).substring(0, 1);
    }
}
