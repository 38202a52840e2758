package io.antiphon.gateway.channel.googleactions;

import io.antiphon.gateway.google.GoogleInput;
import io.antiphon.gateway.web.RequestIdentifierValidator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A skill's settings for the Actions on Google channel.
 *
 * @param projectId the Google project, which must be the audience of each request's token
 * @param intents maps the project's intent and handler names to the skill's intent names
 */
record GoogleActionsSettings(String projectId, @Nullable Map<String, String> intents) {

    GoogleActionsSettings validated() {
        RequestIdentifierValidator.requirePrintable("projectId", projectId, 200);
        GoogleInput.validateRenames(intents);
        return this;
    }
}
