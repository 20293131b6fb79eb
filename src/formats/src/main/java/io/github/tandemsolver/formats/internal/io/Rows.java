package io.github.tandemsolver.formats.internal.io;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts text into lines, whatever ends them, and skips those that are blank or begin with {@code #}. */
public final class Rows {
    private final Source source;
    private final Reader reader;
    private char[] buffer = new char[1 << 16];
    private int position;
    private int limit;
    private int line;
    private boolean afterReturn;

    public Rows(Source source, Reader reader) {
        this.source = source;
        this.reader = reader;
    }

    /** The next row, or null at the end of the text. */
    public @Nullable Row next() {
        while (position < limit || fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
                afterReturn = false;
                continue;
            }
            line++;
            int length = lineLength();
            Row row = new Row(source, line, Arrays.copyOfRange(buffer, position, position + length));
            position += length;
            afterReturn = position < limit && buffer[position++] == '\r';
            if (row.size() > 0) {
                return row;
            }
        }
        return null;
    }

    /** The next row, which the file must have. */
    public Row expect(String what) {
        Row row = next();
        if (row == null) {
            throw source.error("line " + line, "The file ends before " + what + ".", "it was cut short; copy it again");
        }
        return row;
    }

    private int lineLength() {
        int length = 0;
        do {
            int end = position + length;
            while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
                end++;
            }
            length = end - position;
            if (length > Limits.CHARACTERS) {
                throw source.error(
                        "line " + line,
                        "The line is longer than the limit of " + Limits.CHARACTERS + " characters.",
                        "the file lost its line breaks");
            }
        } while (position + length == limit && fill());
        return length;
    }

    /** Reads on, keeping what is not consumed yet. */
    private boolean fill() {
        limit -= position;
        System.arraycopy(buffer, position, buffer, 0, limit);
        position = 0;
        if (limit == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * limit);
        }
        try {
            int count = reader.read(buffer, limit, buffer.length - limit);
            limit += Math.max(0, count);
            return count > 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
