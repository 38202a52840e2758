package io.antiphon.messages.lists;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.HouseholdCommand;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.Message;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Starts a mirror. If the household already mirrors the same URL, that mirror continues with the new credentials.
 *
 * @param credentials the encrypted JSON of {@link Credentials}
 */
@Message(owner = "lists", name = "SaveMirror")
public record SaveMirror(HouseholdRef household, String url, EncryptedText credentials)
        implements HouseholdCommand<SaveMirror.Saved> {
    /** Either an access token, or the URL and headers of a POST request that returns one. */
    public record Credentials(
            @Nullable String accessToken, @Nullable String tokenUrl, Map<String, String> tokenHeaders) {}

    /** The secret is part of the URL for the remote's events. It is returned only if the mirror is new. */
    public record Saved(@Nullable EncryptedText eventsSecret) {}
}
