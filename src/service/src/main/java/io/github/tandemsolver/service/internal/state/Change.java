package io.github.tandemsolver.service.internal.state;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.io.Dialect;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.vroom.ChangeKind;
import io.github.tandemsolver.formats.internal.vroom.ChangeReader;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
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
    /** What a change leads to, before anything is planned in.
     *
     * @param contents with the changed plan as its initial one
     * @param addition a new request that came without a vehicle
     */
    public record Outcome(Contents contents, Optional<Request> addition, List<String> warnings) {}

    Outcome applyTo(Contents before, Dialect dialect, IntConsumer sizeCheck) {
        Source.Settings settings = new Source.Settings();
        // A plan's steps may be pasted into a report, with whatever keys an app has added.
        settings.lenient = dialect.isFirstRelease() || kind == ChangeKind.PIN_PROGRESS;
        settings.dialect = dialect;
        settings.sizeCheck = sizeCheck;
        Source source = new Source("The body", settings);
        ChangeReader reader = source.read(
                new ByteArrayInputStream(body), text -> new ChangeReader(before, kind, subject, now, source, text));
        return new Outcome(reader.apply(), reader.unassignedAddition(), source.warnings());
    }
}
