package io.github.tandemsolver.formats.internal.io;

import java.util.regex.Pattern;

/** Recognises a CSV file of orders by its header, so that it gets a message about orders and not about another format. */
public final class SheetSigns {
    private static final Pattern HEADER = Pattern.compile(
            "(?im)(^|[,;\\t|])[\\w \"]{0,20}?(?<![a-z])(lat(itude)?|coordinates|address|street|postcode|zip)[\\w \"]{0,20}[,;\\t|]");
    private static final Pattern OTHER_FORMAT = Pattern.compile("(?im)_SECTION|^NODES");
    private static final int HEAD = 4_096;

    private SheetSigns() {}

    public static boolean areIn(String head) {
        String start = head.substring(0, Math.min(HEAD, head.length()));
        return !start.stripLeading().startsWith("{")
                && HEADER.matcher(start).find()
                && !OTHER_FORMAT.matcher(head).find();
    }
}
