package io.github.tandemsolver.service.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.formats.internal.io.Dialect;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.service.internal.Client;
import io.github.tandemsolver.service.internal.state.JobState;
import io.github.tandemsolver.service.internal.state.SolveOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class StoredPlansTest {
    private static final String INPUT = """
            {"vehicles": [{"id": 1, "start_index": 0}], "jobs": [{"id": 5, "location_index": 1}],
             "shipments": [{"pickup": {"id": 11, "location_index": 0}, "delivery": {"id": 12, "location_index": 1}}],
             "matrices": {"car": {"durations": [[0, 620], [620, 0]]}}}""";

    /** Some of its names are those of the report's records, where a rename would strand every stored job. */
    @Test
    void keepsTheDocumentedFormat() throws Exception {
        String page = Files.readString(Path.of("../../docs/stored-formats.md"));
        int start = page.indexOf("{\"best\"");
        String document = page.substring(start, page.indexOf("```", start));
        SolveOptions options = new SolveOptions("day", Duration.ofSeconds(1), "", false, 40.0, null);

        JobState state =
                StoredPlans.read(document, JobState.reread(options, INPUT.getBytes(UTF_8), Dialect.SERVICE, null));

        assertThat(state.plan().routes().get(0).stops())
                .map(Words::nameOf)
                .containsExactly("pickup/11", "job/5", "delivery/12");
        assertThat(Client.JSON.readTree(StoredPlans.write(state).replace(".0", "")))
                .isEqualTo(Client.JSON.readTree(document));
    }
}
