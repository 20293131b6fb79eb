package io.github.tandemsolver.formats.internal.plan;

/** A file may list one vehicle id once for each shift. Each shift is then a vehicle of its own: 7.1, 7.2 and so on. */
public final class Shifts {
    private Shifts() {}

    /** Shifts count from one, in the order of the file. */
    public static String id(String writtenId, long shift) {
        return writtenId + "." + shift;
    }

    public static String writtenId(String vehicleId) {
        return vehicleId.replaceFirst("\\.[1-9]\\d{0,8}$", "");
    }

    /** Zero for a vehicle that is listed once. */
    public static int shift(String vehicleId) {
        int length = writtenId(vehicleId).length();
        return length == vehicleId.length() ? 0 : Integer.parseInt(vehicleId.substring(length + 1));
    }
}
