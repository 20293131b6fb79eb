package io.github.tandemsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
    @TempDir
    Path folder;

    @Test
    void handsItsFlagsToTheLauncher() throws IOException {
        Path file = folder.resolve("properties");
        Path data = folder.resolve("my data");
        System.setProperty(ServeCommand.HAND_OVER, file.toString());
        try {
            assertThat(Run.tandem("serve", "--port", "0", "--host", "::1", "--data", data)
                            .code())
                    .isZero();
        } finally {
            System.clearProperty(ServeCommand.HAND_OVER);
        }
        assertThat(Files.readAllLines(file))
                .contains("-Dquarkus.http.port=0", "-Dquarkus.http.host=::1", "-Dtandem.service.data=" + data);
    }

    @Test
    void refusesWhatCannotWork() {
        assertThat(Run.tandem("serve", "--port", "70000").err()).contains("The port (70000)");
        assertThat(Run.tandem("serve", "--data", Run.SAMPLE).err()).contains("must go into a folder");
        assertThat(Run.tandem("serve").code()).isEqualTo(ExitCode.BAD_INPUT);
    }
}
