package io.antiphon.dialog.user;

import io.antiphon.messages.EncryptedText;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of a user's linked account.
 *
 * @param expiresAt when the access token expires, in real time. Null if that is unknown, as for a token that the
 *     partner has stored
 */
public record LinkedAccountToken(
        EncryptedText access,
        @Nullable EncryptedText refresh,
        @Nullable Instant expiresAt) {}
