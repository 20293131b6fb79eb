package io.github.tandemsolver.cli;

import io.github.tandemsolver.formats.api.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks the flags of the service, which is a program of its own, and leaves them for the launcher to start it with. */
@Command(name = "serve", description = "Run the dispatch service.", sortOptions = false)
final class ServeCommand implements Callable<Integer> {
    /** Names the file that gets the JVM's arguments, one on each line. */
    static final String HAND_OVER = "tandem.launcher.properties";

    private static final int LAST_PORT = 65_535;

    @Option(names = "--port", paramLabel = "N", description = "0 takes a free one. Default: 8080.")
    @Nullable
    Integer port;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Any but loopback needs a token or OIDC. Default: 127.0.0.1.")
    @Nullable
    String host;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder of the embedded database. Default: tandem-data.")
    @Nullable
    Path data;

    @Mixin
    RoadOptions roads = new RoadOptions();

    @Mixin
    TileOptions tiles = new TileOptions();

    @Override
    public Integer call() throws IOException {
        // Never empty, which tells the launcher that help was asked for.
        List<String> properties = new ArrayList<>(List.of("file.encoding=UTF-8"));
        if (port != null) {
            if (port < 0 || port > LAST_PORT) {
                throw new InputException(
                        "The port (" + port + ") must be between 0 and " + LAST_PORT + ".\nMaybe leave it out.");
            }
            properties.add("quarkus.http.port=" + port);
        }
        if (host != null) {
            properties.add("quarkus.http.host=" + host);
        }
        if (data != null) {
            // H2 would take what follows a semicolon for a setting.
            if (Files.isRegularFile(data) || data.toAbsolutePath().toString().contains(";")) {
                throw new InputException(
                        data + ": The data must go into a folder, with no semicolon in its path.\nMaybe name another.");
            }
            properties.add("tandem.service.data=" + data.toAbsolutePath());
        }
        properties.addAll(roads.properties());
        tiles.checked().ifPresent(template -> properties.add("tandem.service.tiles=" + template));
        if (properties.stream().anyMatch(property -> property.lines().count() > 1)) {
            throw new InputException("An address or a file's name must not have a line break.\nMaybe name another.");
        }
        String file = System.getProperty(HAND_OVER);
        if (file == null) {
            throw new InputException("Only the launcher can start the service.\nMaybe run ./tandem serve.");
        }
        // In the encoding in which the launcher passes them on.
        Files.write(
                Path.of(file),
                properties.stream().map(property -> "-D" + property).toList(),
                Charset.forName(System.getProperty("native.encoding")));
        return ExitCode.OK;
    }
}
