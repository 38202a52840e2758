package io.antiphon.messages.dialog;

import io.antiphon.messages.EncryptedText;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What a turn brings from its channel. The sealed parts hold the channel's tokens.
 *
 * @param verified whether the channel's own platform sent it. If not, no host or token in it is trusted
 * @param accessToken of an account that the user has linked on that platform
 * @param address JSON that tells the channel how to write to the user later
 * @param admittedAt when the user got the token that they talk with. Erasing them voids it
 * @param timeZone where the channel says that the user is. It counts for this turn if they have none
 */
public record TurnOrigin(
        @Nullable EncryptedText nativeRequest,
        boolean verified,
        @Nullable EncryptedText accessToken,
        @Nullable EncryptedText address,
        @Nullable Instant admittedAt,
        @Nullable ZoneId timeZone) {

    public static final TurnOrigin NONE = new TurnOrigin(null, false, null, null, null, null);
}
