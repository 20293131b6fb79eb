package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The JSON of one change. Release 0.1.0 ignored the body of a cancellation or a withdrawal, and all in a report but the
 * names of its steps. Apps keep values of their own there, so such a body that cannot be used in full draws only a warning.
 */
public final class ChangeBody {
    private final ChangeKind kind;
    private final String subject;
    private final OptionalDouble now;
    private final byte[] json;

    /**
     * What a change leads to, before anything is planned in.
     *
     * @param contents with the changed plan as its initial one
     * @param addition a new request that came without a vehicle
     */
    public record Outcome(Contents contents, Optional<Request> addition, List<String> warnings) {}

    /**
     * @param subject a vehicle's id, or a task's type and id with a slash between
     * @param now in the file's units, if the body doesn't give it
     */
    public ChangeBody(ChangeKind kind, String subject, OptionalDouble now, byte[] json) {
        this.kind = kind;
        this.subject = subject;
        this.now = now;
        this.json = json;
    }

    public Outcome applyTo(Contents before, Source.Settings settings) {
        Source source = sourceFor(before, settings);
        try {
            return apply(before, source, source.read(new ByteArrayInputStream(json), text -> kind.read(source, text)));
        } catch (InputException refusal) {
            if (!kind.toleratesOwnValues() || (kind == ChangeKind.PIN_PROGRESS && now.isPresent())) {
                throw refusal;
            }
            return applyEssentials(before, sourceFor(before, settings), refusal);
        }
    }

    private static Source sourceFor(Contents contents, Source.Settings settings) {
        return new Source("The body", settings).withTextIds(contents.hasTextIds());
    }

    static boolean isOfFirstRelease(JsonValue report) {
        return Schema.LATER_REPORT_KEYS.stream().noneMatch(report::has);
    }

    private Outcome applyEssentials(Contents before, Source source, InputException refusal) {
        JsonValue essentials;
        try {
            essentials = source.read(new ByteArrayInputStream(json), text -> kind.readEssentials(source, text));
        } catch (InputException unreadable) {
            throw refusal;
        }
        if (!isOfFirstRelease(essentials)) {
            throw refusal;
        }
        source.warn((kind == ChangeKind.PIN_PROGRESS ? "The times of the steps were ignored. " : "It was ignored. ")
                + refusal.getMessage());
        return apply(before, source, essentials);
    }

    private Outcome apply(Contents before, Source source, JsonValue body) {
        ChangeReader reader = new ChangeReader(before, kind, subject, now, source, body);
        return new Outcome(reader.apply(), reader.unassignedAddition(), source.warnings());
    }
}
