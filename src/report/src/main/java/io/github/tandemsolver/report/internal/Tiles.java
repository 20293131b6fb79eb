package io.github.tandemsolver.report.internal;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.internal.io.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A tile server that the user has named.
 *
 * @param template with Leaflet's placeholders
 * @param origin the one place that a page may load images from, as a content security policy writes it
 */
public record Tiles(String template, String origin) {
    private static final Pattern ADDRESS = Pattern.compile(
            "(https?://(?:\\{s}\\.)?[A-Za-z0-9.-]+(?::\\d{1,5})?)/(?:[^\\s{}]|\\{(?:[xyzr]|-y)}){1,500}");

    public static Tiles of(String template) {
        Matcher parts = ADDRESS.matcher(template);
        if (!parts.matches() || !Stream.of("{z}", "{x}", "y}").allMatch(template::contains)) {
            throw new InputException("The address (" + Words.quote(template, 100)
                    + ") of the tiles is not valid.\nMaybe write it as https://tiles.example.com/{z}/{x}/{y}.png.");
        }
        return new Tiles(template, parts.group(1).replace("{s}", "*"));
    }
}
