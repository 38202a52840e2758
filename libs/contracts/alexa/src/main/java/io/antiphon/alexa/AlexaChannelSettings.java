package io.antiphon.alexa;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A skill's settings for the Alexa channel.
 *
 * @param applicationIds the ids that Amazon gave the skill. On every other channel a remote skill is sent the first id,
 *     so that the skill's own check of the id passes
 * @param clientId together with {@code clientSecret}, Amazon's credentials for the skill's proactive events
 */
public record AlexaChannelSettings(
        List<String> applicationIds,
        @Nullable String clientId,
        @Nullable String clientSecret) {

    public static final String CHANNEL = "alexa";

    private static final int MAX_IDS = 20;

    public static AlexaChannelSettings read(JsonNode json) {
        JsonNodeWithPath ids = JsonNodeWithPath.root(json).get("applicationIds");
        List<String> values =
                ids.elements().stream().map(id -> id.text(200).strip()).toList();
        if (values.isEmpty() || values.size() > MAX_IDS || values.contains("")) {
            throw ids.error("must list from 1 to " + MAX_IDS
                    + " skill ids from Amazon's console, such as amzn1.ask.skill.1234");
        }
        JsonNodeWithPath id = JsonNodeWithPath.root(json).get("clientId");
        JsonNodeWithPath secret = JsonNodeWithPath.root(json).get("clientSecret");
        return id.isPresent() || secret.isPresent()
                ? new AlexaChannelSettings(values, id.text(200), secret.text(200))
                : new AlexaChannelSettings(values, null, null);
    }

    @Override
    public String toString() {
        return "AlexaChannelSettings" + applicationIds;
    }
}
