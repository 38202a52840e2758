package io.antiphon.messages.lists;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.HouseholdCommand;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.Message;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Starts a mirror. One of the same URL goes on where it was, with the new credentials.
 *
 * @param credentials the JSON of {@link Credentials}
 */
@Message(owner = "lists", name = "SaveMirror")
public record SaveMirror(HouseholdRef household, String url, EncryptedText credentials)
        implements HouseholdCommand<SaveMirror.Saved> {
    /** A token, or a POST that gives one. */
    public record Credentials(
            @Nullable String accessToken, @Nullable String tokenUrl, Map<String, String> tokenHeaders) {}

    /** The secret in the URL for its events is there only for a new mirror. */
    public record Saved(@Nullable EncryptedText eventsSecret) {}
}
