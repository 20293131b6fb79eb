package io.github.tandemsolver.service.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The shared secret. Digests are compared, so the time that takes tells nothing of its content or length. */
final class Token {
    private final byte[] digest;

    Token(String secret) {
        digest = digestOf(secret);
    }

    /** As a bearer token, or as the password of any user, which is what a browser can ask for. */
    boolean isIn(@Nullable String authorization) {
        String[] parts = requireNonNullElse(authorization, "").strip().split(" +", 2);
        if (parts.length < 2) {
            return false;
        }
        return switch (parts[0].toLowerCase(Locale.ROOT)) {
            case "bearer" -> is(parts[1]);
            case "basic" -> isPasswordOf(parts[1]);
            default -> false;
        };
    }

    private boolean isPasswordOf(String credentials) {
        try {
            String[] pair = new String(Base64.getDecoder().decode(credentials), UTF_8).split(":", 2);
            return pair.length == 2 && is(pair[1]);
        } catch (IllegalArgumentException notBase64) {
            return false;
        }
    }

    private boolean is(String candidate) {
        return MessageDigest.isEqual(digest, digestOf(candidate));
    }

    private static byte[] digestOf(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
