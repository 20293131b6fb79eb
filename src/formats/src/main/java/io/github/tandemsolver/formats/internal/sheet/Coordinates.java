package io.github.tandemsolver.formats.internal.sheet;

import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.geometry.GreatCircle;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the places of all sheets, and then finds those that lie where no one meant them to. */
final class Coordinates {
    private static final Pattern DEGREES = Pattern.compile(
            "([nsew])? ?([-+]?\\d{1,3}(?:[.,]\\d{1,20})?(?:e[-+]?\\d\\d?)?) ?(?:°(?: ?(\\d\\d?(?:[.,]\\d+)?) ?['\\u2032\\u2019])?(?: ?(\\d\\d?(?:[.,]\\d+)?) ?[\"\\u2032\\u201d']{1,2})?)? ?([nsew])?");
    /** In degrees, about 300 km. Nearer than this, a place is never doubted. */
    private static final double FAR = 3;
    /** How many times as far from the middle as most others a place must lie to be doubted. */
    private static final double OUTLYING = 10;

    private final List<Place> places = new ArrayList<>();

    private record Place(SheetRow row, String column, Point point) {}

    static boolean hasColumns(Sheet sheet, String part) {
        return sheet.column(part + "coordinates").isPresent()
                || (sheet.column(part + "latitude").isPresent()
                        && sheet.column(part + "longitude").isPresent());
    }

    /** @param part what the columns' names begin with, such as {@code "pickup "} */
    static boolean areGiven(SheetRow row, String part) {
        return row.has(part + "latitude") || row.has(part + "longitude") || row.has(part + "coordinates");
    }

    /** Half a place is a fault. */
    static void checkColumns(Sheet sheet, String part, Faults faults) {
        if (sheet.column(part + "latitude").isPresent()
                != sheet.column(part + "longitude").isPresent()) {
            faults.add(
                    sheet.table.place(),
                    "The sheet has only one of the columns (" + part + "latitude) and (" + part + "longitude).",
                    "add the other, or correct its header");
        }
    }

    /** The longitude and the latitude, as JSON has them. Empty if they are missing or wrong, which is noted as a fault. */
    List<Double> read(SheetRow row, String part) {
        boolean isJoined = row.has(part + "coordinates")
                || row.sheet.column(part + "latitude").isEmpty();
        String column = part + (isJoined ? "coordinates" : "latitude");
        for (String name : isJoined ? List.of(column) : List.of(column, part + "longitude")) {
            if (!row.has(name)) {
                row.refuse(name, "is missing", "add the coordinates; Tandem does not geocode addresses");
            }
        }
        Optional<Double> longitude =
                isJoined ? Optional.empty() : row.get(part + "longitude", (cell, own) -> degrees(cell.plain()));
        Optional<Point> point = isJoined
                ? row.get(column, (cell, own) -> joined(cell.plain()))
                : row.get(column, (cell, own) -> degrees(cell.plain()))
                        .flatMap(y -> longitude.map(x -> new Point(x, y)));
        if (point.isEmpty()) {
            return List.of();
        }
        Point at = point.get();
        if (!GreatCircle.isOnEarth(at)) {
            boolean isSwapped = GreatCircle.isOnEarth(swapped(at));
            row.refuse(
                    isJoined || Math.abs(at.y()) > 90 ? column : part + "longitude",
                    "is not on Earth",
                    isSwapped ? "swap the latitude and the longitude" : "give it in degrees, such as 45.7640");
        } else if (at.x() == 0 && at.y() == 0) {
            row.refuse(column, "puts the place at 0, 0, as geocoders do when they fail", "look the address up again");
        } else {
            places.add(new Place(row, column, at));
        }
        return List.of(at.x(), at.y());
    }

    /** Refuses a place that would lie among the others if its coordinates were swapped, and warns of other outliers. */
    void checkOutliers(Source source) {
        if (places.isEmpty()) {
            return;
        }
        Point middle = new Point(median(Point::x), median(Point::y));
        double usual = Math.max(FAR, OUTLYING * median(point -> apart(point, middle)));
        for (Place place : places) {
            if (apart(place.point, middle) > usual && apart(swapped(place.point), middle) < FAR) {
                place.row.refuse(
                        place.column,
                        "lies far from most other places, but would lie among them with its latitude and longitude swapped",
                        "swap them here, or in those other rows");
            } else if (apart(place.point, middle) > usual) {
                source.warnAt(
                        place.row.place(),
                        "The place (" + Words.number(place.point.y()) + ", " + Words.number(place.point.x())
                                + ") lies hundreds of kilometres from most others. Check its coordinates.");
            }
        }
    }

    /** The latitude comes first, as maps on the web show it. */
    private static Point joined(String text) {
        String bare = text.replaceAll("[()\\[\\]]", "");
        String[] parts =
                bare.split(bare.contains(";") ? ";" : bare.contains(", ") ? ", " : bare.contains(" ") ? " " : ",", -1);
        if (parts.length != 2) {
            throw new BadValue("is not a latitude and a longitude", "write them as 45.7640, 4.8357");
        }
        return new Point(degrees(parts[1].strip()), degrees(parts[0].strip()));
    }

    private static double degrees(String text) {
        Matcher parts = DEGREES.matcher(text);
        if (!parts.matches()) {
            throw new BadValue("is no coordinate", "give it in degrees, such as 45.7640");
        }
        double size = Math.abs(number(parts.group(2))) + number(parts.group(3)) / 60 + number(parts.group(4)) / 3600;
        return text.matches(".*[sw].*") || parts.group(2).startsWith("-") ? -size : size;
    }

    private static double number(@Nullable String text) {
        return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
    }

    private double median(ToDoubleFunction<Point> value) {
        return places.stream().map(Place::point).mapToDouble(value).sorted().toArray()[(places.size() - 1) / 2];
    }

    private static double apart(Point one, Point other) {
        return Math.hypot(one.x() - other.x(), one.y() - other.y());
    }

    private static Point swapped(Point point) {
        return new Point(point.y(), point.x());
    }
}
