package io.github.tandemsolver.list.api;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The classes for Timefold 1 in an app on Timefold 2. */
class WrongVersionTest {
    @ParameterizedTest
    @CsvSource({"list.api.ListModel", "chained.api.ChainedModel"})
    void theErrorNamesTheRightArtifact(String entry) throws Exception {
        List<URL> path = new ArrayList<>();
        for (String module : List.of("phase", "model", "model-list", "model-chained")) {
            path.add(Path.of("../..", module, "target/classes").toUri().toURL());
        }
        for (String library : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            path.add(Path.of(library).toUri().toURL());
        }
        try (URLClassLoader app = new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            var solverConfig =
                    app.loadClass("io.github.tandemsolver." + entry).getMethod("solverConfig", Duration.class);
            assertThatThrownBy(() -> solverConfig.invoke(null, Duration.ofSeconds(1)))
                    .cause()
                    .hasMessageContainingAll("is for Timefold 1, but the app has Timefold 2", "tandem-model-list-tf2");
        }
    }
}
