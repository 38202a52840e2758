package io.antiphon.messages.dialog;

import io.antiphon.messages.EncryptedText;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * The data that a channel sends along with a turn. Fields that may contain the channel's tokens are encrypted.
 *
 * @param verified whether the request was verified to come from the channel's vendor. If not, no host or token in it is
 *     trusted
 * @param accessToken the token of an account that the user has linked with that vendor
 * @param address JSON that tells the channel how to send messages to the user later
 * @param admittedAt when the token that the user talks with was issued. Erasing the user revokes earlier tokens
 * @param timeZone the user's time zone according to the channel. It is used for this turn if the user has not set one
 */
public record ChannelTurnData(
        @Nullable EncryptedText nativeRequest,
        boolean verified,
        @Nullable EncryptedText accessToken,
        @Nullable EncryptedText address,
        @Nullable Instant admittedAt,
        @Nullable ZoneId timeZone) {

    public static final ChannelTurnData NONE = new ChannelTurnData(null, false, null, null, null, null);
}
