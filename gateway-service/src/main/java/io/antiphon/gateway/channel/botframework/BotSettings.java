package io.antiphon.gateway.channel.botframework;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.gateway.channel.ClientTokens;
import io.antiphon.gateway.web.Names;
import org.jspecify.annotations.Nullable;

/**
 * A bot's registration with Microsoft.
 *
 * @param tenantId only for a single-tenant bot
 */
record BotSettings(
        String appId, String appPassword, @Nullable String tenantId) {

    BotSettings checked() {
        Names.id("appId", appId);
        Names.printable("appPassword", appPassword, 1000);
        if (tenantId != null) {
            Names.id("tenantId", tenantId);
        }
        return this;
    }

    ClientTokens.Client client() {
        return new ClientTokens.Client(
                "/" + requireNonNullElse(tenantId, "botframework.com") + "/oauth2/v2.0/token", appId, appPassword);
    }

    @Override
    public String toString() {
        return "BotSettings[" + appId + "]";
    }
}
