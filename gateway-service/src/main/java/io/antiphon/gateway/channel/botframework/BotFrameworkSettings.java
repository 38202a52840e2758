package io.antiphon.gateway.channel.botframework;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.gateway.channel.OAuthTokenClient;
import io.antiphon.gateway.web.RequestIdentifierValidator;
import org.jspecify.annotations.Nullable;

/**
 * A skill's settings for the Bot Framework channel: the bot's registration with Microsoft.
 *
 * @param tenantId needed only for a single-tenant bot
 */
record BotFrameworkSettings(
        String appId, String appPassword, @Nullable String tenantId) {

    BotFrameworkSettings validated() {
        RequestIdentifierValidator.requireId("appId", appId);
        RequestIdentifierValidator.requirePrintable("appPassword", appPassword, 1000);
        if (tenantId != null) {
            RequestIdentifierValidator.requireId("tenantId", tenantId);
        }
        return this;
    }

    OAuthTokenClient.OAuthClient oauthClient() {
        return new OAuthTokenClient.OAuthClient(
                "/" + requireNonNullElse(tenantId, "botframework.com") + "/oauth2/v2.0/token", appId, appPassword);
    }

    @Override
    public String toString() {
        return "BotFrameworkSettings[" + appId + "]";
    }
}
