package io.github.tandemsolver.formats.internal.roads;

import io.github.tandemsolver.formats.api.Point;
import java.util.ArrayList;
import java.util.List;

/** Google's encoded polyline as VROOM and OSRM use it: five decimals, and the latitude first. */
public final class Polyline {
    private static final double SCALE = 1e5;
    private static final int FIRST_CHARACTER = 63;
    private static final int BITS = 5;
    private static final int MORE = 1 << BITS;

    private Polyline() {}

    public static String encode(List<Point> points) {
        StringBuilder text = new StringBuilder();
        long latitude = 0;
        long longitude = 0;
        for (Point point : points) {
            latitude += append(Math.round(point.y() * SCALE) - latitude, text);
            longitude += append(Math.round(point.x() * SCALE) - longitude, text);
        }
        return text.toString();
    }

    /** Throws an {@link IllegalArgumentException} if the text is no polyline. */
    public static List<Point> decode(String text) {
        List<Point> points = new ArrayList<>();
        long[] position = new long[2];
        int axis = 0;
        long value = 0;
        int shift = 0;
        for (int i = 0; i < text.length(); i++) {
            int digit = text.charAt(i) - FIRST_CHARACTER;
            if (digit < 0 || digit >= 2 * MORE) {
                throw new IllegalArgumentException("The polyline has a wrong character.");
            }
            value |= (long) (digit % MORE) << shift;
            shift += BITS;
            if (digit < MORE) {
                position[axis] += (value >>> 1) ^ -(value & 1);
                if (axis == 1) {
                    points.add(new Point(position[1] / SCALE, position[0] / SCALE));
                }
                axis = 1 - axis;
                value = 0;
                shift = 0;
            }
        }
        if (axis != 0 || shift != 0) {
            throw new IllegalArgumentException("The polyline is cut short.");
        }
        return points;
    }

    private static long append(long difference, StringBuilder text) {
        long rest = (difference << 1) ^ (difference >> 63);
        for (; rest >= MORE; rest >>>= BITS) {
            text.append((char) (FIRST_CHARACTER + MORE + rest % MORE));
        }
        text.append((char) (FIRST_CHARACTER + rest));
        return difference;
    }
}
