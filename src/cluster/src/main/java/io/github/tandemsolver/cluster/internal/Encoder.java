package io.github.tandemsolver.cluster.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a message: the version and the kind, then numbers of variable length, texts and lists. */
final class Encoder {
    static final int VERSION = 2;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Encoder(Kind kind) {
        number(VERSION).number(kind.code);
    }

    Encoder number(long value) {
        long rest = value;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            bytes.write((int) (rest & 0x7F) | 0x80);
        }
        bytes.write((int) rest);
        return this;
    }

    boolean flag(boolean value) {
        number(value ? 1 : 0);
        return value;
    }

    Encoder bytes(byte[] value) {
        number(value.length);
        bytes.writeBytes(value);
        return this;
    }

    Encoder text(String value) {
        return bytes(value.getBytes(StandardCharsets.UTF_8));
    }

    void optionalText(@Nullable String value) {
        list(Stream.ofNullable(value).toList(), this::text);
    }

    <T> void list(List<T> values, Consumer<T> each) {
        number(values.size());
        values.forEach(each);
    }

    byte[] toBytes() {
        return bytes.toByteArray();
    }

    byte[] deflated() {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed, deflater)) {
            bytes.writeTo(out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }
}
