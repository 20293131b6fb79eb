package io.github.tandemsolver.formats.internal.io;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A file's characters, however they were encoded.
 *
 * @param head the start of the text, to tell formats apart; the reader has not consumed it
 */
public record Text(String head, Reader reader) {
    /** Stands for bytes that are not valid in the encoding. Unicode reserves it, so real text has none. */
    public static final char UNDECODABLE = '\uffff';

    private static final int HEAD_LENGTH = 1 << 15;
    private static final int TITLE_LINES = 10;

    public static Text of(String whole) {
        return new Text(whole.substring(0, Math.min(whole.length(), HEAD_LENGTH)), new StringReader(whole));
    }

    public static Text decode(Source source, InputStream bytes) throws IOException {
        InputStream buffered = new BufferedInputStream(new Counted(source, bytes));
        buffered.mark(4);
        Charset charset = charset(Arrays.copyOf(buffered.readNBytes(4), 4));
        buffered.reset();
        Reader reader = new BufferedReader(new InputStreamReader(
                buffered,
                charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .replaceWith(String.valueOf(UNDECODABLE))));
        reader.mark(1);
        if (reader.read() != '\ufeff') {
            reader.reset();
        }
        return new Text(peek(reader), reader);
    }

    /** Where a JSON object begins, perhaps below a title; -1 if the text is not JSON. */
    public int jsonStart() {
        int titles = 0;
        boolean lineStart = true;
        for (int i = 0; i < head.length() && titles <= TITLE_LINES; i++) {
            char c = head.charAt(i);
            if (c == '\n' || c == '\r') {
                lineStart = true;
            } else if (lineStart && c == '{') {
                return i;
            } else if (lineStart && !Character.isWhitespace(c)) {
                lineStart = false;
                titles++;
            }
        }
        return -1;
    }

    private static String peek(Reader reader) throws IOException {
        char[] head = new char[HEAD_LENGTH];
        reader.mark(HEAD_LENGTH + 1);
        int length = 0;
        for (int count = 0; count >= 0 && length < head.length; ) {
            count = reader.read(head, length, head.length - length);
            length += Math.max(0, count);
        }
        reader.reset();
        return new String(head, 0, length);
    }

    /** Goes by the byte-order mark, or else by the zero bytes that wide encodings put beside a Latin character. */
    public static Charset charset(byte[] start) {
        boolean littleMark = start[0] == (byte) 0xFF && start[1] == (byte) 0xFE;
        if (littleMark || (start[0] != 0 && start[1] == 0)) {
            return start[2] == 0 && start[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if (start[0] == 0 && start[1] == 0 && start[3] != 0) {
            return Charset.forName("UTF-32BE");
        }
        boolean bigMark = start[0] == (byte) 0xFE && start[1] == (byte) 0xFF;
        return bigMark || (start[0] == 0 && start[1] != 0) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    /** Holds a stream of unknown length to the size limit. */
    private static final class Counted extends InputStream {
        private final Source source;
        private final InputStream bytes;
        private long total;

        Counted(Source source, InputStream bytes) {
            this.source = source;
            this.bytes = bytes;
        }

        @Override
        public int read() throws IOException {
            source.checkSize(total++);
            return bytes.read();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = bytes.read(buffer, offset, length);
            total += Math.max(0, count);
            source.checkSize(total);
            return count;
        }
    }
}
