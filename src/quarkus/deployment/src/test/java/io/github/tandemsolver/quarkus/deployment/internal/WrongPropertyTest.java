package io.github.tandemsolver.quarkus.deployment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.quarkus.test.QuarkusUnitTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** That a check fails a real build. {@link ChecksTest} has the other checks. */
class WrongPropertyTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withEmptyApplication()
            .overrideConfigKey("quarkus.tandem.algorithm", "nsga3")
            .assertException(error -> assertThat(error)
                    .hasMessageContainingAll("quarkus.tandem.algorithm", "nsga3", "nsga2")
                    .hasStackTraceContaining("TandemProcessor.addEvolution"));

    @Test
    void theBuildFails() {
        fail("The app started.");
    }
}
