package io.github.tandemsolver.service.internal.state;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

public enum Status {
    QUEUED,
    SOLVING,
    FINISHED,
    STOPPED,
    FAILED;

    public static Status ofLabel(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT));
    }

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean hasEnded() {
        return this != QUEUED && this != SOLVING;
    }
}
