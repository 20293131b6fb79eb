package io.github.tandemsolver.service.internal;

import io.github.tandemsolver.formats.internal.io.Words;

/** Why a call is not carried out, in words for the caller. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    public Refusal(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    public static Refusal badValue(String name, String value, String fault, String remedy) {
        return new Refusal(400, "The %s (%s) %s.\nMaybe %s.".formatted(name, Words.quote(value), fault, remedy));
    }

    public static Refusal unknownJob(String id) {
        return new Refusal(
                404,
                "There is no route plan (%s).\nMaybe it ended long ago and was removed.".formatted(Words.quote(id)));
    }

    public int status() {
        return status;
    }

    /** With the codes of vroom-express: 2 for bad input, 4 for too much of it, 3 for the roads' trouble and 1 for the service's. */
    public Body body() {
        int code = status == 413 ? 4 : status == 502 ? 3 : status == 429 || status >= 500 ? 1 : 2;
        return new Body(code, String.valueOf(getMessage()));
    }

    record Body(int code, String error) {}
}
