package io.antiphon.gateway.channel.botframework;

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

    @Override
    public String toString() {
        return "BotSettings[" + appId + "]";
    }
}
