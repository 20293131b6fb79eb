package io.github.tandemsolver.service.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.report.internal.Page;
import io.github.tandemsolver.report.internal.ReportData;
import io.github.tandemsolver.report.internal.Tiles;
import io.github.tandemsolver.service.internal.ServiceConfig;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The web page, and the files that it loads. */
@Path("/")
@Startup
public final class PageResource {
    private static final String POLICY =
            "default-src 'self'; img-src 'self' %s; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final List<String> SAMPLES =
            List.of("orders.xlsx", "dispatch.json", "pairs-25.txt", "pairs-50.txt", "pairs-200.txt");

    private final Asset index = Asset.read("index.html", "text/html;charset=UTF-8");
    private final Map<String, Asset> assets = new HashMap<>();
    private final String policy;

    PageResource(ServiceConfig settings) {
        Page page = ReportData.withViews(new Page("Tandem", Map.of()))
                .style(PageResource.class, "page/service.css")
                .script(PageResource.class, "page/server.js", "page/start-screen.js")
                .script(PageResource.class, "page/menu.js", "page/inputs.js", "page/task-fields.js")
                .script(
                        PageResource.class,
                        "page/outcome-words.js",
                        "page/change-dialog.js",
                        "page/order-form.js",
                        "page/order-changes.js")
                .script(
                        PageResource.class,
                        "page/progress-changes.js",
                        "page/fleet-changes.js",
                        "page/order-drag.js",
                        "page/job-controls.js")
                .script(PageResource.class, "page/job-feed.js", "page/job-screen.js", "page/main.js")
                .allowing(tilesOf(settings));
        policy = POLICY.formatted(page.imageSources());
        assets.put("script.js", new Asset(page.joinedScripts().getBytes(UTF_8), "text/javascript;charset=UTF-8"));
        assets.put("style.css", new Asset(page.joinedStyles().getBytes(UTF_8), "text/css;charset=UTF-8"));
        assets.put("icon.svg", Asset.read("icon.svg", "image/svg+xml"));
        for (String sample : SAMPLES) {
            assets.put(
                    "samples/" + sample,
                    Asset.read(
                            "samples/" + sample,
                            sample.endsWith(".xlsx") ? RoutePlansResource.XLSX : "text/plain;charset=UTF-8"));
        }
    }

    @GET
    @Operation(hidden = true)
    public Response index(Request request) {
        return index.answer(request, policy);
    }

    @GET
    @Path("page/{name:.+}")
    @Operation(hidden = true)
    public Response asset(@RestPath String name, Request request) {
        Asset asset = assets.get(name);
        if (asset == null) {
            throw new NotFoundException();
        }
        return asset.answer(request, policy);
    }

    private static @Nullable Tiles tilesOf(ServiceConfig settings) {
        try {
            return settings.tiles().map(Tiles::of).orElse(null);
        } catch (InputException fault) {
            throw new ConfigurationException(String.valueOf(fault.getMessage()));
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Assets are never compared.
    private record Asset(byte[] bytes, String type, EntityTag tag) {
        Asset(byte[] bytes, String type) {
            this(bytes, type, new EntityTag(UUID.nameUUIDFromBytes(bytes).toString()));
        }

        static Asset read(String name, String type) {
            try (InputStream bytes = requireNonNull(PageResource.class.getResourceAsStream("page/" + name), name)) {
                return new Asset(bytes.readAllBytes(), type);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /** A browser keeps its copy, but asks each time whether an upgrade has changed it. */
        Response answer(Request request, String policy) {
            Response.ResponseBuilder unchanged = request.evaluatePreconditions(tag);
            return (unchanged != null ? unchanged : Response.ok(bytes, type))
                    .tag(tag)
                    .header("Cache-Control", "private, no-cache")
                    .header("Content-Security-Policy", policy)
                    .build();
        }
    }
}
