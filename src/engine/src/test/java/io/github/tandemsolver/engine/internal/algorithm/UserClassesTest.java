package io.github.tandemsolver.engine.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.RouteImprover;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.operator.Named;
import io.github.tandemsolver.engine.internal.operator.RouteOperator;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class UserClassesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "FirstRouteCrossover, first-route-crossover",
        "PMXCrossover, pmx-crossover",
        "R2Swap, r2-swap",
        "my_swap, my-swap"
    })
    void aShortNameIsTheWordsOfTheClass(String className, String name) {
        assertThat(UserClasses.shortName(className)).isEqualTo(name);
    }

    @Test
    void aProviderWhoseShortNameIsTakenIsListedUnderANameThatChoosesIt() throws IOException {
        withProvider(Swap.class.getName(), () -> {
            List<Named<RouteOperator>> all = Catalogue.ROUTE_IMPROVERS.all();
            assertThat(all).extracting(Named::name).doesNotHaveDuplicates().endsWith(Swap.class.getName());
            for (Named<RouteOperator> listed : all) {
                assertThat(Catalogue.ROUTE_IMPROVERS.find(listed.name()))
                        .extracting(Named::source)
                        .containsExactly(listed.source());
            }
        });
    }

    @Test
    void aWrongLineInAServiceFileIsNamed() throws IOException {
        withProvider(
                "com.example.Missing",
                () -> assertRefused(
                        "swap", "META-INF/services/" + RouteImprover.class.getName(), "com.example.Missing"));
    }

    @Test
    void aProviderThatCannotBeCreatedFailsWhereItIsChosen() throws IOException {
        withProvider(Unlicensed.class.getName(), () -> assertRefused("unlicensed", Unlicensed.class.getName()));
    }

    @Test
    void theReasonWhyAClassCannotBeCreatedIsGiven() {
        assertRefused(Unlicensed.class.getName(), "cannot be created", "no licence");
        assertRefused(Unloadable.class.getName(), "cannot be created", "no table");
        assertRefused(Swap.class.getCanonicalName(), "class path", "nested");
    }

    private static void assertRefused(String name, String... phrases) {
        assertThatThrownBy(() -> Catalogue.ROUTE_IMPROVERS.find(name))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll(phrases);
    }

    private void withProvider(String className, Runnable check) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(RouteImprover.class.getName()), className);
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
            Thread.currentThread().setContextClassLoader(loader);
            check.run();
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    public static class Swap implements RouteImprover {
        @Override
        public List<Stop> improve(Route route, RandomGenerator random) {
            return route.stops();
        }
    }

    public static final class Unlicensed extends Swap {
        public Unlicensed() {
            throw new IllegalStateException("no licence");
        }
    }

    public static final class Unloadable extends Swap {
        static {
            Integer.parseInt("no table");
        }
    }
}
