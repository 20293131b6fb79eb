package io.github.tandemsolver.report.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.internal.io.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * One HTML file that works offline. The only thing that it may load is a named server's map tiles. Its scripts can use ECharts
 * and the helpers of {@code page.js}, and get their data from {@code Tandem.data()}.
 */
public final class Page {
    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    private static final String TEMPLATE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src %s; \
            style-src 'unsafe-inline'; img-src %s; base-uri 'none'; form-action 'none'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%s</title>
            <link rel="icon" href="data:,">
            <style>
            %s</style>
            </head>
            <body>
            <noscript>This page needs JavaScript.</noscript>
            <script type="application/json" id="data">%s</script>
            %s
            </body>
            </html>
            """;

    private final String title;
    private final Object data;
    private final List<String> styles = new ArrayList<>();
    private final List<String> scripts = new ArrayList<>();
    private @Nullable Tiles tiles;

    /** The data is whatever Jackson can write: records, maps, lists or a tree. */
    public Page(String title, Object data) {
        this.title = title;
        this.data = data;
        style(Page.class, "page.css");
        script(Page.class, library("echarts", "echarts.min.js"), "page.js");
    }

    /** Throws an {@link InputException} unless the file is named as a page and can be written. */
    public static OutputFile target(Path file) {
        OutputFile target = new OutputFile(file);
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".html") && !name.endsWith(".htm")) {
            throw new InputException(file + ": The name of a report must end in .html.\nMaybe add that.");
        }
        target.probe();
        return target;
    }

    /** Adds stylesheets that lie beside a class. */
    public Page style(Class<?> owner, String... names) {
        for (String name : names) {
            styles.add(resource(owner, name));
        }
        return this;
    }

    /** Adds scripts that lie beside a class. They run in this order. */
    public Page script(Class<?> owner, String... names) {
        for (String name : names) {
            scripts.add(resource(owner, name).replace("</script", "<\\/script"));
        }
        return this;
    }

    /** Adds Leaflet, and {@code Tandem.mapView}. */
    public Page withMap() {
        return style(Page.class, library("leaflet", "leaflet.css"), "map.css")
                .script(Page.class, library("leaflet", "leaflet.js"), "polyline.js", "street-layer.js")
                .script(Page.class, "map-places.js", "map-arrows.js", "map-view.js");
    }

    public Page allowing(@Nullable Tiles server) {
        tiles = server;
        return this;
    }

    /** Where the page may load images from, as a content security policy lists them. */
    public String imageSources() {
        return tiles == null ? "data:" : "data: " + tiles.origin();
    }

    /** All stylesheets as one file, for a server that has a frame of its own. */
    public String joinedStyles() {
        return String.join("\n", styles);
    }

    /** All scripts as one file. Only the start of a file can make it strict. */
    public String joinedScripts() {
        return "\"use strict\";\n" + String.join("\n;\n", scripts);
    }

    public String html() {
        return TEMPLATE.formatted(
                scripts.stream().map(Page::permission).collect(joining(" ")),
                imageSources(),
                title.replace("&", "&amp;").replace("<", "&lt;"),
                joinedStyles(),
                json(),
                scripts.stream()
                        .map(script -> "<script>" + script + "</script>")
                        .collect(joining("\n")));
    }

    /** A WebJar keeps its files under its version, which its Maven properties tell. */
    private static String library(String name, String file) {
        Properties jar = new Properties();
        try {
            jar.load(new StringReader(
                    resource(Page.class, "/META-INF/maven/org.webjars.npm/" + name + "/pom.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "/META-INF/resources/webjars/" + name + "/" + jar.getProperty("version") + "/dist/" + file;
    }

    /** Without a {@code <}, no text can end the element or open a comment. */
    private String json() {
        try {
            return JSON.writeValueAsString(data).replace("<", "\\u003c");
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("The data of a page must be writable as JSON.", e);
        }
    }

    /** Only scripts named by their hash run, so markup that slipped into the page could run none. */
    private static String permission(String script) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** With the line ends that a browser hashes. */
    private static String resource(Class<?> owner, String name) {
        try (InputStream bytes = owner.getResourceAsStream(name)) {
            if (bytes == null) {
                throw new IllegalStateException("The resource (" + name + ") of " + owner + " is missing.");
            }
            return new String(bytes.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
