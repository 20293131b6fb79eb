package io.github.tandemsolver.formats.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tandemsolver.formats.internal.io.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The inputs here never end, so each test ends only if the limit is checked while reading. */
class LimitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'jobs': [                     | {'id': #},        | 20000 stops
            {'shipments': [                | {},               | shipments[10000]: There are more than the limit of 20000 stops
            {'vehicles': [                 | {'id': #},        | 10000 vehicles
            {'vehicles': [{'breaks': [     | {'id': #},        | 1000 breaks
            {'vehicles': [{'capacity': [   | 1,                | 100 dimensions
            {'jobs': [{'skills': [         | 1,                | 50000 entries
            {'matrices': {                 | '#': null,        | 50000 entries
            {'matrix': [[                  | 1,                | 25000 locations
            {'options':                    | [                 | 20 levels of nesting
            {'jobs': [{'description': '    | a                 | 1000000 characters
            1 1 1~                         | # 0 0 0 0 9 0 0 1~| 20000 stops
            1 1 1~0 0 0 0 0 9 0 0 0~1 0 0 0 0 9 0 0 2~ | 1  | 1000000 characters
            DIMENSION: 3~EDGE_WEIGHT_SECTION~ | 1~             | longer than DIMENSION allows
            """)
    void refusesEndlessInput(String start, String repeated, String message) {
        assertThatThrownBy(() -> Instance.read("endless", endless(start, repeated), ReadOptions.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesEndlessUnknownKeysWhenLenient() {
        assertThatThrownBy(() -> Instance.read(
                        "endless",
                        endless("{'jobs': [{", "'#': 0,"),
                        ReadOptions.defaults().withLenient(true)))
                .hasMessageContaining("jobs[0]: There are more than the limit of 50000 entries");
    }

    @Test
    void refusesAHugeFileUnread(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("huge.txt");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }
        assertThatThrownBy(() -> Instance.read(file)).hasMessageContaining("limit of 2 GiB");
    }

    @Test
    void allowsAsManyStopsAsTheLimit() {
        String jobs = IntStream.range(0, Limits.STOPS)
                .mapToObj(id -> "{'id': " + id + ", 'location': [1, 2]}")
                .collect(Collectors.joining(","));
        assertThat(Samples.json("{'vehicles': [{'id': 1, 'start': [1, 2]}], 'jobs': [" + jobs + "]}")
                        .problem()
                        .stops())
                .hasSize(Limits.STOPS);
    }

    /** In both parts {@code ~} is a line break, and in the repeated one {@code #} counts from zero. */
    private static InputStream endless(String start, String repeated) {
        return new InputStream() {
            private String part = start;
            private int position;
            private int count;

            @Override
            public int read() {
                if (position == part.length()) {
                    part = repeated.replace("#", Integer.toString(count++));
                    position = 0;
                }
                char c = part.charAt(position++);
                return c == '~' ? '\n' : c == '\'' ? '"' : c;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                for (int i = 0; i < length; i++) {
                    buffer[offset + i] = (byte) read();
                }
                return length;
            }
        };
    }

    @Test
    void tellsASizeCheckTheLocationsBeforeAnyMatrixIsBuilt() {
        ReadOptions options = ReadOptions.defaults().withSizeCheck(count -> {
            throw new IllegalStateException(count + " locations");
        });

        assertThatThrownBy(() -> Instance.read("endless", endless("{'matrix': [[0, 0, 0, 0],", " "), options))
                .hasMessage("4 locations");
        assertThatThrownBy(() -> Instance.read("endless", endless("DIMENSION: 9000~DEMAND_SECTION~", "# 1~"), options))
                .hasMessage("9000 locations");
    }
}
