package io.github.tandemsolver.service.internal.state;

import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.io.Dialect;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.vroom.ChangeBody;
import io.github.tandemsolver.formats.internal.vroom.ChangeKind;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;

/**
 * A live change as the caller sent it, which is also how it is stored.
 *
 * @param subject what the path names: a vehicle's id, or a task's type and id with a slash between
 * @param now in the job's units, if the address gives it
 */
@SuppressWarnings("ArrayRecordComponent") // Changes are never compared.
public record Change(ChangeKind kind, String subject, OptionalDouble now, byte[] body) {
    ChangeBody.Outcome applyTo(Contents before, Dialect dialect, IntConsumer sizeCheck) {
        Source.Settings settings = new Source.Settings();
        settings.lenient = dialect.isFirstRelease() || kind.toleratesOwnValues();
        settings.dialect = dialect;
        settings.sizeCheck = sizeCheck;
        return new ChangeBody(kind, subject, now, body).applyTo(before, settings);
    }
}
