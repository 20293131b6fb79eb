package io.github.tandemsolver.cluster.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;

/** Reads what {@link Encoder} wrote, and throws an {@link IllegalArgumentException} at anything else. */
final class Decoder {
    private static final int MOST_INFLATED_BYTES = 1 << 30;

    final Kind kind;
    private final byte[] bytes;
    private int position;

    Decoder(byte[] bytes) {
        this.bytes = bytes;
        long version = number();
        if (version != Encoder.VERSION) {
            throw new IllegalArgumentException(
                    "The version (%d) of a message must be %d.\nMaybe run the same Tandem everywhere."
                            .formatted(version, Encoder.VERSION));
        }
        long code = number();
        kind = Stream.of(Kind.values())
                .filter(known -> known.code == code)
                .findAny()
                .orElseThrow(Decoder::damaged);
    }

    static Decoder inflating(byte[] packed) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return new Decoder(in.readNBytes(MOST_INFLATED_BYTES));
        } catch (IOException fault) {
            throw new IllegalArgumentException("A message is damaged.", fault);
        }
    }

    Decoder expect(Kind expected) {
        if (kind != expected) {
            throw damaged();
        }
        return this;
    }

    /** To be called before memory is set aside for so many numbers. */
    void requireRoomFor(long numbers) {
        if (numbers > bytes.length - position) {
            throw damaged();
        }
    }

    long number() {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE && position < bytes.length; shift += 7) {
            byte next = bytes[position++];
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw damaged();
    }

    int upTo(int most) {
        long value = number();
        if (value < 0 || value > most) {
            throw damaged();
        }
        return (int) value;
    }

    int natural() {
        return upTo(Integer.MAX_VALUE);
    }

    /** Each element takes a byte at least, so no count can claim more memory than the message backs. */
    int count() {
        int count = natural();
        requireRoomFor(count);
        return count;
    }

    boolean flag() {
        return upTo(1) == 1;
    }

    <T> T oneOf(List<T> values) {
        return values.get(upTo(values.size() - 1));
    }

    byte[] bytes() {
        int length = count();
        position += length;
        return Arrays.copyOfRange(bytes, position - length, position);
    }

    String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    <T> List<T> list(Supplier<T> each) {
        List<T> values = new ArrayList<>();
        repeat(() -> values.add(each.get()));
        return values;
    }

    void repeat(Runnable each) {
        for (int left = count(); left > 0; left--) {
            each.run();
        }
    }

    private static IllegalArgumentException damaged() {
        return new IllegalArgumentException("A message is damaged.");
    }
}
