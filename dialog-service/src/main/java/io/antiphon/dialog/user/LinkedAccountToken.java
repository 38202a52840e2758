package io.antiphon.dialog.user;

import io.antiphon.messages.EncryptedText;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of a user's linked account.
 *
 * @param expiresAt in real time. Null if it is not known, as for a token that a partner stored
 */
public record LinkedAccountToken(
        EncryptedText access,
        @Nullable EncryptedText refresh,
        @Nullable Instant expiresAt) {}
